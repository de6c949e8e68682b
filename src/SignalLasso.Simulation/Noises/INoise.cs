using SignalLasso.Options;
using SignalLasso.Simulation.Streams;

namespace SignalLasso.Simulation.Noises;

public interface INoise : IVariant
{
    /// <summary>Errors for σ = 1, which the model then scales.</summary>
    double[] Draw(int count, Settings cell, RandomStream random);
}
