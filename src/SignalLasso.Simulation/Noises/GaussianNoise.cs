using SignalLasso.Options;
using SignalLasso.Simulation.Streams;

namespace SignalLasso.Simulation.Noises;

internal sealed class GaussianNoise : INoise
{
    public string Id => "gaussian";

    public string Description => "normal with standard deviation σ.";

    public double[] Draw(int count, Settings cell, RandomStream random) => random.Normals(count);
}
