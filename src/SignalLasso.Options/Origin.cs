namespace SignalLasso.Options;

/// <summary>Where a default comes from.</summary>
public enum Origin
{
    /// <summary>Chosen by this project.</summary>
    Ours,

    /// <summary>Stated in the paper.</summary>
    Paper,

    /// <summary>Omitted from the paper, and used by its authors' public R program.</summary>
    AuthorsProgram,
}
