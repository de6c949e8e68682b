using SignalLasso.Penalties;

namespace SignalLasso.Estimators;

internal sealed class Mcp() : ConcaveEstimator<McpPenalty>(defaultGamma: 3, leastGamma: 1)
{
    public override string Id => "mcp";

    public override string Title => "MCP";

    public override string Description => "RSS/(2n) plus the minimax concave penalty, on standardised columns.";

    protected override McpPenalty Penalty(double lambda, double gamma) => new(lambda, gamma);
}
