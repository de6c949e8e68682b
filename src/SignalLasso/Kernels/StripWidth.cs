namespace SignalLasso.Kernels;

/// <summary>
/// How many vectors a kernel keeps in registers. As a type argument it is a constant to the compiler, which drops
/// the unused accumulators. Each element is summed in the same order at any width.
/// </summary>
internal interface IStripWidth
{
    static abstract int Vectors { get; }
}

internal readonly struct One : IStripWidth
{
    public static int Vectors => 1;
}

internal readonly struct Two : IStripWidth
{
    public static int Vectors => 2;
}

internal readonly struct Three : IStripWidth
{
    public static int Vectors => 3;
}

internal readonly struct Four : IStripWidth
{
    public static int Vectors => 4;
}

internal readonly struct Five : IStripWidth
{
    public static int Vectors => 5;
}

internal readonly struct Six : IStripWidth
{
    public static int Vectors => 6;
}

internal readonly struct Seven : IStripWidth
{
    public static int Vectors => 7;
}
