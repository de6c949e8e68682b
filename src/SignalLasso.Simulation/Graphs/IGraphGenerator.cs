using SignalLasso.Options;
using SignalLasso.Simulation.Streams;

namespace SignalLasso.Simulation.Graphs;

public interface IGraphGenerator : IVariant
{
    /// <summary>An undirected graph with exactly <see cref="GraphSize.Edges"/> edges.</summary>
    Graph Generate(Settings cell, RandomStream random);
}
