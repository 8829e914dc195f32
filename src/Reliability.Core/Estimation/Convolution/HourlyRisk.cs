using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Estimation.Convolution;

/// <summary>The exact loss on a copper plate for any hourly net load.</summary>
/// <remarks>
/// Firm units are in an <see cref="OutageTable"/> for each period of maintenance. The outages of units that follow a series
/// change in size from hour to hour, so each combination of those is taken in turn, as extra load.
/// </remarks>
internal sealed class HourlyRisk(Grid grid, CapacitySteps steps, MaintenancePeriods periods, VariableOutages variable)
{
    /// <summary>A load that nothing can fail to serve.</summary>
    public const double NoLoad = -1e18;

    private readonly Dictionary<int[], OutageTable> tables = [];
    private readonly Dictionary<
        (int[] Before, int[] After),
        (CapacityOutage[] Leaving, CapacityOutage[] Returning, OutageTable Common)
    > changes = [];

    /// <summary>The year's loss, and each hour's chance and energy of it.</summary>
    /// <remarks>A loss begins when a unit fails within an hour, or at the step between two.</remarks>
    public (Loss Loss, Loss[] ByHour) OfYear(YearKind yearKind, double[] netLoadMw)
    {
        Loss loss = default;
        Loss[] byHour = new Loss[yearKind.Hours];
        OutageTable[] tableAt = [.. Enumerable.Range(0, yearKind.Hours).Select(hour => Table(periods.UnitsAt(hour)))];
        foreach (VariableOutages.Combination outage in variable.Combinations())
        {
            int last = yearKind.Hours - 1;
            double loadBefore = netLoadMw[last] + outage.LostMw(yearKind.Weather, last),
                chanceBefore = tableAt[last].Risk(loadBefore).Probability;
            for (int hour = 0; hour < yearKind.Hours; last = hour++)
            {
                double load = netLoadMw[hour] + outage.LostMw(yearKind.Weather, hour);
                (double chance, double shed, double entries) = tableAt[hour].Risk(load);
                entries +=
                    tableAt[hour] == tableAt[last]
                        ? Math.Max(0, chance - chanceBefore)
                        : BeginsAtChange(last, loadBefore, hour, load);
                loss += new Loss(chance, shed, entries) * outage.Probability + new Loss(0, 0, chance * outage.NetRate);
                byHour[hour] += new Loss(chance, shed, 0) * outage.Probability;
                (loadBefore, chanceBefore) = (load, chance);
            }
        }
        return (loss, byHour);
    }

    private OutageTable Table(int[] onMaintenance)
    {
        if (!tables.TryGetValue(onMaintenance, out OutageTable? table))
            tables[onMaintenance] = table = new(
                steps,
                steps.Units.Select(unit =>
                    Array.BinarySearch(onMaintenance, unit) >= 0 ? CapacityOutage.Certain(Size(unit)) : Outcomes(unit)
                )
            );
        return table;
    }

    /// <summary>The chance of no loss just before units go on or come off maintenance, and of loss just after.</summary>
    /// <remarks>The units that do neither keep their state, so for each state of the others it is a difference of two chances.</remarks>
    private double BeginsAtChange(int hourBefore, double loadBefore, int hour, double load)
    {
        (int[] before, int[] after) = (periods.UnitsAt(hourBefore), periods.UnitsAt(hour));
        if (!changes.TryGetValue((before, after), out var change))
            changes[(before, after)] = change = (
                InService(after.Except(before)),
                InService(before.Except(after)),
                Table(periods.Intern(before.Union(after)))
            );

        // Both chances rise along their lists, so one pass pairs each chance after with all the smaller ones before.
        (double sum, double passed, double passedChance, int next) = (0, 0, 0, 0);
        foreach (CapacityOutage returning in change.Returning)
        {
            double chance = change.Common.Risk(load + returning.LostMw).Probability;
            for (
                ;
                next < change.Leaving.Length
                    && change.Common.Risk(loadBefore + change.Leaving[next].LostMw).Probability is double earlier
                    && earlier < chance;
                next++
            )
                (passed, passedChance) = (
                    passed + change.Leaving[next].Probability,
                    passedChance + change.Leaving[next].Probability * earlier
                );
            sum += returning.Probability * (chance * passed - passedChance);
        }
        return sum;
    }

    /// <summary>What some units lose while in service, compared with being on maintenance: never more than 0.</summary>
    private CapacityOutage[] InService(IEnumerable<int> units) =>
        CapacityOutage.Sum(
            units.Select(unit =>
                Outcomes(unit).Select(outcome => outcome with { LostMw = outcome.LostMw - Size(unit) }).ToArray()
            )
        );

    private CapacityOutage[] Outcomes(int unit) => CapacityOutage.OfUnit(grid, unit, steps.Rounded);

    private double Size(int unit) => steps.Rounded(grid.Units[unit].CapacityMw);
}
