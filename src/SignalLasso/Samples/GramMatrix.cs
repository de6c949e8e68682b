using SignalLasso.Kernels;

namespace SignalLasso.Samples;

/// <summary>X′X, computed four columns at a time when one of them is first needed.</summary>
internal sealed class GramMatrix
{
    private readonly Matrix observations;
    private readonly GramMatrix? whole;
    private readonly bool[] ready;

    /// <param name="observations">The rows of X; or, given <paramref name="whole"/>, the rows to take out of it.</param>
    public GramMatrix(Matrix observations, GramMatrix? whole, Arena arena)
    {
        this.observations = observations;
        this.whole = whole;
        Values = arena.UninitialisedMatrix(observations.Rows, observations.Rows);
        ready = new bool[Lanes.Pad(observations.Rows) / BlockProduct.Columns];
    }

    /// <summary>The matrix, valid in the columns that have been asked for.</summary>
    public Matrix Values { get; }

    public ReadOnlySpan<double> this[int column]
    {
        get
        {
            if (!ready[column / BlockProduct.Columns])
            {
                Compute(column / BlockProduct.Columns);
            }

            return Values[column];
        }
    }

    private void Compute(int block)
    {
        var first = block * BlockProduct.Columns;
        for (var column = first; column < first + BlockProduct.Columns; column++)
        {
            if (whole is null)
            {
                Values[column].Clear();
            }
            else
            {
                whole[column].CopyTo(Values[column]);
            }
        }

        BlockProduct.Add(Values, first, whole is null ? 1 : -1, observations, observations, observations.Columns, 0, Values.Rows);
        ready[block] = true;
    }
}
