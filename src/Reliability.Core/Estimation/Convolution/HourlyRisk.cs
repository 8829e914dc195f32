using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Estimation.Convolution;

/// <summary>The exact loss on a copper plate for any hourly net load.</summary>
/// <remarks>
/// The firm units are in one <see cref="OutageTable"/> for each period of maintenance. The outages of units that follow
/// a series change in size from hour to hour, so each combination of those is taken in turn, as extra load.
/// </remarks>
internal sealed class HourlyRisk(Grid grid, CapacitySteps steps, MaintenancePeriods periods, VariableOutages variable)
{
    /// <summary>A net load so low that it is served whatever is out.</summary>
    public const double NoLoad = -1e18;

    // The keys are sets of units on maintenance. The periods give one array for each set, so references are compared.
    private readonly Dictionary<int[], OutageTable> tables = [];
    private readonly Dictionary<(int[] Before, int[] After), MaintenanceChange> changes = [];

    /// <summary>The year's loss, and each hour's chance and energy of it.</summary>
    /// <remarks>A loss begins when a unit fails within an hour, or at the step from one hour to the next.</remarks>
    public (Loss Loss, Loss[] ByHour) OfYear(YearKind yearKind, double[] netLoadMw)
    {
        Loss ofYear = default;
        Loss[] byHour = new Loss[yearKind.Hours];
        OutageTable[] tableAt = [.. Enumerable.Range(0, yearKind.Hours).Select(hour => Table(periods.UnitsAt(hour)))];
        foreach (VariableOutages.Combination outage in variable.Combinations())
        {
            Interruption.ThrowIfRequested();
            // The hour before the first is the last of the year.
            int hourBefore = yearKind.Hours - 1;
            double loadBeforeMw = netLoadMw[hourBefore] + outage.LostMw(yearKind.Weather, hourBefore);
            double chanceBefore = tableAt[hourBefore].Risk(loadBeforeMw).Probability;
            for (int hour = 0; hour < yearKind.Hours; hour++)
            {
                double loadMw = netLoadMw[hour] + outage.LostMw(yearKind.Weather, hour);
                (double chance, double shedMw, double entriesInHour) = tableAt[hour].Risk(loadMw);
                bool hasSameMaintenance = tableAt[hour] == tableAt[hourBefore];
                double entriesAtStep = hasSameMaintenance
                    ? Math.Max(0, chance - chanceBefore)
                    : Change(hourBefore, hour).ChanceThatLossBegins(loadBeforeMw, loadMw);

                // A loss may also begin with the failure of a unit that follows a series.
                Loss inCombination = new(Hours: chance, EnergyMwh: shedMw, Events: entriesInHour + entriesAtStep);
                Loss variableEntries = new(Hours: 0, EnergyMwh: 0, Events: chance * outage.NetRate);
                ofYear += inCombination * outage.Probability + variableEntries;
                byHour[hour] += new Loss(Hours: chance, EnergyMwh: shedMw, Events: 0) * outage.Probability;

                hourBefore = hour;
                loadBeforeMw = loadMw;
                chanceBefore = chance;
            }
        }
        return (ofYear, byHour);
    }

    private OutageTable Table(int[] onMaintenance)
    {
        if (!tables.TryGetValue(onMaintenance, out OutageTable? table))
        {
            table = new OutageTable(steps, steps.Units.Select(OutagesInPeriod));
            tables[onMaintenance] = table;
        }
        return table;

        CapacityOutage[] OutagesInPeriod(int unit)
        {
            bool isOnMaintenance = Array.BinarySearch(onMaintenance, unit) >= 0;
            return isOnMaintenance ? CapacityOutage.Certain(CapacityMw(unit)) : RandomOutages(unit);
        }
    }

    private MaintenanceChange Change(int hourBefore, int hour)
    {
        int[] before = periods.UnitsAt(hourBefore);
        int[] after = periods.UnitsAt(hour);
        if (!changes.TryGetValue((before, after), out MaintenanceChange? change))
        {
            CapacityOutage[] leaving = CapacityOutage.Sum(after.Except(before).Select(RelativeToMaintenance));
            CapacityOutage[] returning = CapacityOutage.Sum(before.Except(after).Select(RelativeToMaintenance));
            OutageTable others = Table(periods.Intern(before.Union(after)));
            change = new MaintenanceChange(leaving, returning, others);
            changes[(before, after)] = change;
        }
        return change;
    }

    /// <summary>What a unit loses while in service, compared with being on maintenance: never more than 0.</summary>
    private CapacityOutage[] RelativeToMaintenance(int unit) =>
        [.. RandomOutages(unit).Select(outcome => outcome with { LostMw = outcome.LostMw - CapacityMw(unit) })];

    private CapacityOutage[] RandomOutages(int unit) => CapacityOutage.OfUnit(grid, unit, steps.Rounded);

    private double CapacityMw(int unit) => steps.Rounded(grid.Units[unit].CapacityMw);
}
