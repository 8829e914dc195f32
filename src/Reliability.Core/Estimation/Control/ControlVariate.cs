using Reliability.Core.Dispatch;
using Reliability.Core.Estimation.Convolution;
using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Estimation.Control;

/// <summary>A copper plate on which only firm units fail, by sizes rounded down if need be, and no emissions are capped.</summary>
/// <remarks>Its mean loss is known exactly, and with no allowance it never sheds more than the real system does.</remarks>
internal sealed class ControlVariate
{
    private const int MostSteps = 1 << 17;

    // Of all its tables together: the entries, and the entries times the units that are convolved into them.
    private const int MostEntries = 1 << 21;
    private const double MostWork = 2e8;

    private readonly CapacitySteps steps;

    /// <param name="grid">The system.</param>
    /// <param name="allowanceMw">Load that is added in every hour, to stand for a network's losses.</param>
    public ControlVariate(Grid grid, double allowanceMw = 0)
    {
        AllowanceMw = allowanceMw;
        MaintenancePeriods periods = new(grid);
        steps = new(
            grid,
            (int)Math.Clamp(Math.Min(MostEntries, MostWork / (1 + grid.Units.Length)) / periods.Tables, 256, MostSteps),
            Rounding.Down
        );
        HourlyRisk risk = new(grid, steps, periods, VariableOutages.None);
        foreach (YearKind yearKind in grid.YearKinds)
            Mean +=
                risk.OfYear(
                    yearKind,
                    [.. Enumerable.Range(0, yearKind.Hours).Select(hour => yearKind.NetLoadMw(hour) + allowanceMw)]
                ).Loss * yearKind.Probability;
        IsTheCopperPlate = steps.IsExact && grid.CappedPlants.Length == 0 && !VariableOutages.FallibleUnits(grid).Any();
    }

    public Loss Mean { get; }

    public double AllowanceMw { get; }

    /// <summary>Whether nothing had to be rounded or left out.</summary>
    public bool IsTheCopperPlate { get; }

    public double ShedMw(SystemState state, int hour)
    {
        double shortfall = state.YearKind.NetLoadMw(hour) + AllowanceMw - state.FirmMw - state.CappedMw;
        if (shortfall > 0 && !steps.IsExact)
        {
            foreach (int unit in steps.Units)
                shortfall -= state.LostMw[unit] == 0 ? 0 : state.LostMw[unit] - steps.Rounded(state.LostMw[unit]);
        }
        return double.MaxNative(0, shortfall);
    }
}
