namespace SignalLasso.Solvers;

/// <summary>Follows a one-penalty problem from large λ to small, each solution starting the next.</summary>
internal interface IPathSolver
{
    /// <summary>The current solution on the data's scale, padded.</summary>
    ReadOnlySpan<double> Beta { get; }

    /// <summary>Returns whether the solve converged.</summary>
    bool MoveTo(double lambda);
}
