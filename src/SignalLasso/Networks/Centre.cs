namespace SignalLasso.Networks;

/// <summary>The means that were taken out of a regression.</summary>
internal sealed record Centre(double[] Columns, double Response)
{
    public double Intercept(double[] beta) => Response - beta.Select((value, j) => value * Columns[j]).Sum();
}
