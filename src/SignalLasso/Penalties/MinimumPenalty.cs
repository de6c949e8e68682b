namespace SignalLasso.Penalties;

/// <summary>λ min(|β|, |β − 1|).</summary>
/// <param name="Lambda">The strength, which may be infinite.</param>
public readonly record struct MinimumPenalty(double Lambda) : IPenalty
{
    /// <inheritdoc/>
    public double Value(double beta) => beta is 0 or 1 ? 0 : Lambda * Math.Min(Math.Abs(beta), Math.Abs(beta - 1));

    /// <inheritdoc/>
    public double Minimise(double target, double curvature)
    {
        var nearest = Shrinkage.IsNearerOne(target) ? 1.0 : 0.0;
        return nearest + Shrinkage.Soft(target - nearest, Lambda / curvature);
    }
}
