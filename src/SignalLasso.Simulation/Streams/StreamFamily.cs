using System.Security.Cryptography;
using System.Text;
using SignalLasso.Options;

namespace SignalLasso.Simulation.Streams;

/// <summary>
/// The random streams of one replicate. Each is seeded with the SHA-256 of the seed, the model, the parameters that
/// differ from their defaults, the replicate and a purpose: never a position in a list, a thread or a method.
/// </summary>
public sealed class StreamFamily(long seed, string model, Settings cell, int replicate)
{
    private readonly string prefix = FormattableString.Invariant($"{seed}\n{model}\n{cell.Identity}\n{replicate}\n");

    public RandomStream Open(string purpose) => new(SHA256.HashData(Encoding.UTF8.GetBytes(prefix + purpose)));
}
