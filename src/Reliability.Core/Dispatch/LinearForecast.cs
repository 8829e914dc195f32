using Reliability.Core.Model;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch;

/// <summary>The work to expect of the lossless models, whose proofs clear most of a year.</summary>
internal static class LinearForecast
{
    public static WorkForecast Of(Grid grid, bool limitsFlows)
    {
        double perPlainYear = ForecastCost.OfLinearYear(grid.SwitchesPerYear, grid.Lines.Length);
        return new()
        {
            PerPlainYear = perPlainYear,
            PerTiltedYear = perPlainYear * ForecastCost.TiltedOverPlain,
            PerState = limitsFlows
                ? ForecastCost.OfLinearState(grid.Buses.Length + grid.Lines.Length)
                : ForecastCost.OfCopperPlateState,
            PerTrainingState = ForecastCost.OfLinearState(grid.Buses.Length + grid.Components.Length),
            PerContingency = ForecastCost.OfLinearContingency,
        };
    }

    public static WorkForecast OfTransport(Grid grid)
    {
        double perPlainYear = ForecastCost.OfLinearYear(grid.SwitchesPerYear, lines: 0);
        double perState = ForecastCost.OfTransportState(grid.Buses.Length + grid.Lines.Length + grid.Links.Length);
        return Of(grid, limitsFlows: true) with
        {
            PerPlainYear = perPlainYear,
            PerTiltedYear = perPlainYear * ForecastCost.TiltedOverPlain,
            PerState = perState,
        };
    }
}
