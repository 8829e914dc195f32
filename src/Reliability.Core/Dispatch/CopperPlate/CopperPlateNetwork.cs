using Reliability.Core.Model;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.CopperPlate;

/// <summary>The model in which every unit reaches every load.</summary>
internal sealed class CopperPlateNetwork(Grid grid) : INetworkModel
{
    public Grid Grid => grid;

    public bool LimitsFlows => false;

    public WorkForecast Forecast => LinearForecast.Of(grid, LimitsFlows);

    public StateEvaluator NewEvaluator() => new CopperPlateEvaluator(grid);
}
