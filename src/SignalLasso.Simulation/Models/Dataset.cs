namespace SignalLasso.Simulation.Models;

/// <summary>A linear dataset has one regression; a network has one for each node, with a column for each other node.</summary>
public readonly record struct DatasetShape(int Regressions, int Rows, int Columns, bool IsNetwork);

/// <param name="X">The design, column after column.</param>
/// <param name="FoldPermutation">A random permutation of the rows, from which the folds are dealt.</param>
public sealed record Regression(double[] X, double[] Y, int[] FoldPermutation);

/// <param name="Truth">The true coefficients, regression after regression.</param>
/// <param name="Regression">Builds a regression on demand, from any thread, the same each time.</param>
public sealed record Dataset(DatasetShape Shape, double[] Truth, Func<int, Regression> Regression);
