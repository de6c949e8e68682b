using BenchmarkDotNet.Attributes;

namespace SignalLasso.Benchmarks;

/// <summary>Each method alone at (50, 150, 6, 1), with its data and whatever it starts from.</summary>
[MemoryDiagnoser]
public class MethodBenchmarks
{
    private const int Datasets = 16;

    private readonly Workload workload = new(50, 150);

    public static IEnumerable<string> Ids => Workload.Methods.Select(entry => entry.Label);

    [ParamsSource(nameof(Ids))]
    public string Id { get; set; } = "";

    [Benchmark(OperationsPerInvoke = Datasets)]
    public void Fit()
    {
        for (var replicate = 1; replicate <= Datasets; replicate++)
        {
            Workload.Solve(workload.Simulate(replicate), [Workload.Methods.First(entry => entry.Label == Id).Method]);
        }
    }
}
