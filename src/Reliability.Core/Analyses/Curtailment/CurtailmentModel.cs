using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Core.Work;

namespace Reliability.Core.Analyses.Curtailment;

/// <summary>A model whose "shed" is the wind that is curtailed, so that the usual loops count that.</summary>
/// <param name="grid">A grid from <see cref="CurtailmentRule.Separate"/>.</param>
/// <param name="limitsFlows">True for the DC network, and false for a copper plate.</param>
/// <param name="rule">The rule that made the grid.</param>
internal sealed class CurtailmentModel(Grid grid, bool limitsFlows, CurtailmentRule rule) : INetworkModel
{
    private readonly DcNetwork? network = limitsFlows ? new(grid) : null;

    public Grid Grid => grid;

    public bool LimitsFlows => limitsFlows;

    public WorkForecast Forecast => LinearForecast.Of(grid, limitsFlows);

    public StateEvaluator NewEvaluator() => new CurtailmentEvaluator(grid, network, rule);
}
