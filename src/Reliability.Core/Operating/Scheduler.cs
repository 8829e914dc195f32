namespace Reliability.Core.Operating;

/// <summary>Commits the first so many units of a priority order, and dispatches them.</summary>
internal sealed class Scheduler(OperatingUnit[] order, RiskRules rules)
{
    public OperatingUnit[] Order => order;

    /// <summary>For each number of units from 1, the load that they can carry without their largest.</summary>
    public double[] FirmLoadsMw => field ??= [.. FirmLoads()];

    /// <summary>The fewest units that meet the N-1 rule; null if all are too few.</summary>
    public int? CommitForLargestUnit(double loadMw) =>
        Array.FindIndex(FirmLoadsMw, firmMw => firmMw >= loadMw - RiskRules.TieMw) + 1 is > 0 and int count
            ? count
            : null;

    /// <summary>The fewest units with a unit commitment risk under a limit; null if all are too few. One more never raises that risk.</summary>
    public int? CommitForRisk(double limit, double loadMw, WindDisturbance wind) =>
        Bisection.First(1, order.Length, count =>
            order.Take(count).Sum(unit => unit.MaxMw) >= loadMw - wind.OutputMw - RiskRules.TieMw
        )
            is int covering
            ? Bisection.First(covering, order.Length, count =>
                rules.UnitCommitmentRisk(order[..count], loadMw, wind).Value < limit
            )
            : null;

    /// <summary>Null if so many units cannot give the load less the wind.</summary>
    public Schedule? Economic(int count, double loadMw, WindDisturbance wind) =>
        EconomicDispatch.Of(order[..count], loadMw - wind.OutputMw) is { } outputMw
            ? new(order[..count], outputMw, wind, rules)
            : null;

    /// <summary>Re-dispatches, and when that is not enough commits the next unit, until the CGRR is within a limit or nothing more can be done.</summary>
    /// <returns>Every schedule that was tried, from the economic one that is given.</returns>
    public IEnumerable<(Schedule Schedule, bool IsRedispatched)> Towards(double limit, Schedule economic, int mostUnits)
    {
        double loadMw = economic.OutputMw.Sum() + economic.Wind.OutputMw;
        for (
            Schedule? next = economic;
            next is not null;
            next = next.Units.Length < mostUnits ? Economic(next.Units.Length + 1, loadMw, economic.Wind) : null
        )
        {
            yield return (next, false);
            if (next.Cgrr.Value <= limit)
                break;
            if (Redispatch.Towards(limit, next) is not { } moved)
                continue;
            yield return (moved, true);
            if (moved.Cgrr.Value <= limit)
                break;
        }
    }

    private IEnumerable<double> FirmLoads()
    {
        double totalMw = 0,
            largestMw = 0;
        foreach (OperatingUnit unit in order)
        {
            (totalMw, largestMw) = (totalMw + unit.MaxMw, Math.Max(largestMw, unit.MaxMw));
            yield return totalMw - largestMw;
        }
    }
}
