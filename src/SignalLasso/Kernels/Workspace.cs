namespace SignalLasso.Kernels;

/// <summary>The memory of one problem. A finished problem leaves it for the thread's next one.</summary>
internal sealed class Workspace
{
    private const long LargestSpareBytes = 256 << 20;

    [ThreadStatic]
    private static Workspace? spare;

    /// <summary>For what lives as long as the problem.</summary>
    public Arena Kept { get; } = new();

    /// <summary>For what lives as long as one solve.</summary>
    public Arena Scratch { get; } = new();

    public static Workspace Rent()
    {
        var workspace = spare ?? new Workspace();
        spare = null;
        return workspace;
    }

    public void Return()
    {
        Kept.Reset();
        Scratch.Reset();
        spare = Kept.Bytes + Scratch.Bytes <= LargestSpareBytes ? this : null;
    }
}
