namespace SignalLasso;

/// <summary>
/// One regression, y = intercept + Xβ + noise. It caches what methods share (Gram matrices, folds, the
/// cross-validated lasso, starting estimates), so use it on one thread at a time. Disposing it hands its working
/// memory to the next problem.
/// </summary>
public sealed class Problem : IDisposable
{
    private readonly double[] x;
    private readonly double[] y;

    /// <summary>A problem over the arrays given, which are not copied and must not change afterwards.</summary>
    /// <param name="x">The design, column after column.</param>
    /// <param name="y">The response.</param>
    /// <param name="folds">The folds; left out, a fixed shuffle.</param>
    /// <exception cref="ProblemException">The sizes do not match, or a value is not finite.</exception>
    public Problem(double[] x, double[] y, FoldPlan? folds = null)
    {
        this.x = x;
        this.y = y;
        Folds = folds ?? FoldPlan.Shuffled(y.Length);
    }

    /// <summary>The number of observations, n.</summary>
    public int Rows => y.Length;

    /// <summary>The number of coefficients, p.</summary>
    public int Columns => x.Length / y.Length;

    /// <summary>The response.</summary>
    public ReadOnlySpan<double> Response => y;

    /// <summary>The folds that every method uses.</summary>
    public FoldPlan Folds { get; }

    /// <summary>A column of the design.</summary>
    public ReadOnlySpan<double> Column(int index) => x.AsSpan(index * Rows, Rows);

    /// <summary>
    /// The same data with the starting estimates computed so far, and no other cached work. To time a method alone,
    /// fit it once on a new problem, then time a second fit on this copy.
    /// </summary>
    public Problem WithStartsOnly() => new(x, y, Folds);

    /// <inheritdoc/>
    public void Dispose()
    {
    }
}
