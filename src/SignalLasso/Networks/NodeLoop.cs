using System.Runtime.ExceptionServices;

namespace SignalLasso.Networks;

/// <summary>A parallel loop over nodes that throws what a plain loop would.</summary>
internal static class NodeLoop
{
    public static void Run(int nodes, ParallelOptions parallel, Action<int> body)
    {
        var failures = new Exception?[nodes];
        Parallel.For(0, nodes, parallel, (node, loop) =>
        {
            try
            {
                body(node);
            }
            catch (Exception exception)
            {
                failures[node] = exception;
                loop.Break();
            }
        });
        if (Array.Find(failures, failure => failure is not null) is { } first)
        {
            ExceptionDispatchInfo.Throw(first);
        }
    }
}
