using SignalLasso.Options;
using SignalLasso.Simulation.Streams;

namespace SignalLasso.Simulation.Graphs;

internal sealed class Ring : IGraphGenerator
{
    public string Id => "ring";

    public string Description => "a ring with each node joined to its nearest neighbours.";

    /// <summary>Edges to nearest neighbours, then next nearest, until there are enough.</summary>
    public static IEnumerable<(int Node, int Other)> Edges(int nodes, int count) =>
        Enumerable.Range(0, count).Select(edge => (edge % nodes, (edge + (edge / nodes) + 1) % nodes));

    public static Graph Lattice(Settings cell)
    {
        var graph = new Graph(cell.Get(GraphSize.Nodes));
        foreach (var (node, other) in Edges(graph.Nodes, GraphSize.Edges(cell)))
        {
            graph.AddEdge(node, other);
        }

        return graph;
    }

    public Graph Generate(Settings cell, RandomStream random) => Lattice(cell);
}
