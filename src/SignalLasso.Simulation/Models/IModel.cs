using SignalLasso.Options;

namespace SignalLasso.Simulation.Models;

/// <summary>A way to make datasets: what a manifest's <c>model</c> names.</summary>
public interface IModel
{
    string Id { get; }

    string Description { get; }

    /// <summary>The manifest's <c>parameters</c>.</summary>
    IReadOnlyList<Option> Options { get; }

    /// <summary>Throws an <see cref="OptionException"/> for values that do not go together.</summary>
    void Validate(Settings cell);

    DatasetShape Shape(Settings cell);

    /// <summary>What a reader must be told about this cell's data, such as that it is a simulated stand-in; or null.</summary>
    string? Caveat(Settings cell) => null;

    /// <summary>The same dataset for the same seed, parameter values and replicate (counted from 1).</summary>
    Dataset Simulate(Settings cell, long seed, int replicate);
}
