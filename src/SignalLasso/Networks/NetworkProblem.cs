namespace SignalLasso.Networks;

/// <summary>
/// A network to reconstruct: one regression for each node, with a column for each other node in ascending order.
/// Nodes may have different numbers of rows.
/// </summary>
/// <param name="Nodes">The number of nodes.</param>
/// <param name="CreateNode">Builds a node's regression. It is called when needed, from any thread, perhaps more than once.</param>
public sealed record NetworkProblem(int Nodes, Func<int, Problem> CreateNode)
{
    /// <summary>The node that a column of <paramref name="node"/>'s regression stands for.</summary>
    public static int NodeOf(int node, int column) => column < node ? column : column + 1;

    /// <summary>The column that stands for <paramref name="other"/> in <paramref name="node"/>'s regression.</summary>
    public static int ColumnOf(int node, int other) => other < node ? other : other - 1;
}
