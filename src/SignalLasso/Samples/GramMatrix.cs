using SignalLasso.Kernels;

namespace SignalLasso.Samples;

/// <summary>X′X, computed four columns at a time when one of them is first needed. A column's bits do not depend on its company.</summary>
internal sealed class GramMatrix
{
    private readonly Matrix observations;
    private readonly GramMatrix? whole;
    private readonly bool[] ready;
    private readonly Matrix gathered;
    private readonly Matrix products;

    /// <param name="observations">The rows of X; or, given <paramref name="whole"/>, the rows to take out of it.</param>
    public GramMatrix(Matrix observations, GramMatrix? whole, Arena arena)
    {
        this.observations = observations;
        this.whole = whole;
        Values = arena.UninitialisedMatrix(observations.Rows, observations.Rows);
        ready = new bool[observations.Rows];
        (gathered, products) = (arena.Matrix(BlockProduct.Columns, observations.Columns), arena.Matrix(observations.Rows, BlockProduct.Columns));
    }

    /// <summary>The matrix, valid in the columns that have been asked for.</summary>
    public Matrix Values { get; }

    public ReadOnlySpan<double> this[int column]
    {
        get
        {
            if (!ready[column])
            {
                Prepare(column, []);
            }

            return Values[column];
        }
    }

    public bool Has(int column) => ready[column];

    /// <summary>Computes a column that is not there yet, and with it three of the likely ones, or else its next neighbours.</summary>
    public void Prepare(int column, ReadOnlySpan<int> likely)
    {
        Span<int> batch = [column, 0, 0, 0];
        var count = 1;
        for (var offer = 0; count < batch.Length && offer < likely.Length + batch.Length; offer++)
        {
            var other = offer < likely.Length ? likely[offer] : column + 1 + offer - likely.Length;
            if (other < ready.Length && !ready[other] && !batch[..count].Contains(other))
            {
                batch[count++] = other;
            }
        }

        for (var slot = 0; slot < count; slot++)
        {
            Begin(slot, batch[slot], likely);
        }

        BlockProduct.Add(products, 0, whole is null ? 1 : -1, observations, gathered, observations.Columns, 0, Values.Rows);
        for (var slot = 0; slot < count; slot++)
        {
            products[slot].CopyTo(Values[batch[slot]]);
            ready[batch[slot]] = true;
        }
    }

    private void Begin(int slot, int column, ReadOnlySpan<int> likely)
    {
        for (var row = 0; row < observations.Columns; row++)
        {
            gathered[slot, row] = observations[column, row];
        }

        if (whole is null)
        {
            products[slot].Clear();
            return;
        }

        if (!whole.Has(column))
        {
            whole.Prepare(column, likely);
        }

        whole.Values[column].CopyTo(products[slot]);
    }
}
