using Reliability.Core.Dispatch;
using Reliability.Core.Estimation.Convolution;
using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Estimation.Control;

/// <summary>
/// A copper plate on which only firm units fail, by sizes rounded down if need be, and no emissions are capped.
/// </summary>
/// <remarks>Its mean loss is known exactly. With no allowance, it never sheds more than the real system does.</remarks>
internal sealed class ControlVariate : IControlVariate
{
    private const int FewestSteps = 256;
    private const int MostSteps = 1 << 17;

    // Of all its tables together: the entries, and the entries times the units that are convolved into them.
    private const int MostEntries = 1 << 21;
    private const double MostEntriesTimesUnits = 2e8;

    private readonly CapacitySteps steps;
    private readonly Dictionary<WeatherSeries, Loss> partsOfMean = [];

    /// <summary>The control of a grid under some network model.</summary>
    public ControlVariate(INetworkModel network)
        : this(network.Grid, network.HasLosses ? LossAllowance.Mw(network) : 0)
    {
        IsExact &= !network.LimitsFlows;
        CanShedAlone = network.HasLosses;
    }

    /// <summary>The control of a grid's copper plate.</summary>
    public ControlVariate(Grid grid, double allowanceMw = 0)
    {
        MaintenancePeriods periods = new(grid);
        double entries = Math.Min(MostEntries, MostEntriesTimesUnits / (1 + grid.Units.Length));
        steps = new(grid, (int)Math.Clamp(entries / periods.TableCount, FewestSteps, MostSteps), Rounding.Down);

        HourlyRisk risk = new(grid, steps, periods, VariableOutages.None);
        foreach (YearKind yearKind in grid.YearKinds)
        {
            double[] loadsMw =
            [
                .. Enumerable.Range(0, yearKind.Hours).Select(hour => yearKind.NetLoadMw(hour) + allowanceMw),
            ];
            Loss part = risk.OfYear(yearKind, loadsMw).Loss * yearKind.Probability;
            partsOfMean[yearKind.Weather] = partsOfMean.GetValueOrDefault(yearKind.Weather) + part;
            Mean += part;
        }

        bool leavesSomethingOut = grid.CappedPlants.Length > 0 || VariableOutages.FallibleUnits(grid).Any();
        IsExact = steps.IsExact && !leavesSomethingOut;
        AllowanceMw = allowanceMw;
    }

    public Loss Mean { get; }

    public bool IsExact { get; }

    public double AllowanceMw { get; }

    public bool CanShedAlone { get; }

    public Loss MeanGiven(WeatherSeries weather) => partsOfMean[weather] * (1 / weather.Probability);

    public double ShedMw(SystemState state, int hour)
    {
        double shortfallMw = state.YearKind.NetLoadMw(hour) + AllowanceMw - state.FirmMw - state.CappedMw;
        if (shortfallMw > 0 && !steps.IsExact)
        {
            foreach (int unit in steps.Units)
            {
                double lostMw = state.LostMw[unit];
                if (lostMw != 0)
                    shortfallMw -= lostMw - steps.Rounded(lostMw);
            }
        }
        return double.MaxNative(0, shortfallMw);
    }
}
