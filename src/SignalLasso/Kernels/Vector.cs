namespace SignalLasso.Kernels;

/// <summary>Numbers that start on a cache line and are padded to whole lanes.</summary>
internal readonly struct Vector(double[] store, int offset, int paddedLength)
{
    public Span<double> Span => store.AsSpan(offset, paddedLength);

    public ref double this[int index] => ref store[offset + index];

    public static implicit operator Span<double>(Vector vector) => vector.Span;

    public static implicit operator ReadOnlySpan<double>(Vector vector) => vector.Span;
}
