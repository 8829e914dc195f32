namespace Reliability.Core.Operating;

/// <summary>Commits the first so many units of a priority order, and dispatches them.</summary>
internal sealed class UnitScheduler(OperatingUnit[] priorityOrder, RiskRules rules)
{
    public int UnitCount => priorityOrder.Length;

    /// <summary>For each number of units from 1, the load that they can carry without their largest.</summary>
    public double[] FirmLoadsMw => field ??= [.. FirmLoads()];

    /// <summary>The most that so many units can give.</summary>
    public double CapacityMw(int count) => priorityOrder.Take(count).Sum(unit => unit.MaxMw);

    /// <summary>The least that so many units give while they run.</summary>
    public double MinOutputMw(int count) => priorityOrder.Take(count).Sum(unit => unit.MinMw);

    /// <summary>The fewest units that meet the N-1 rule, or null if all are too few.</summary>
    public int? CommitForLargestUnit(double loadMw)
    {
        int lastUnit = Array.FindIndex(FirmLoadsMw, firmMw => firmMw >= loadMw - RiskRules.TieMw);
        return lastUnit < 0 ? null : lastUnit + 1;
    }

    /// <summary>The fewest units whose unit commitment risk is under a limit, or null if all are too few.</summary>
    /// <remarks>One more unit never raises that risk, so the number can be found by bisection.</remarks>
    public int? CommitForRisk(double limit, double loadMw, WindDisturbance wind)
    {
        int? fewestToCarryLoad = Bisection.First(1, UnitCount, CarriesLoad);
        return fewestToCarryLoad is null ? null : Bisection.First(fewestToCarryLoad.Value, UnitCount, IsUnderLimit);

        bool CarriesLoad(int count) => CapacityMw(count) >= loadMw - wind.OutputMw - RiskRules.TieMw;

        bool IsUnderLimit(int count) => rules.UnitCommitmentRisk(priorityOrder[..count], loadMw, wind).Value < limit;
    }

    /// <summary>The economic dispatch of so many units, or null if they cannot give the load less the wind.</summary>
    public UnitSchedule? Economic(int count, double loadMw, WindDisturbance wind)
    {
        OperatingUnit[] committed = priorityOrder[..count];
        double[]? outputMw = EconomicDispatch.Of(committed, loadMw - wind.OutputMw);
        return outputMw is null ? null : new(committed, outputMw, wind, rules);
    }

    /// <summary>
    /// Re-dispatches, and when that is not enough commits the next unit, until the CGRR is within a limit or nothing
    /// more can be done.
    /// </summary>
    /// <returns>Every schedule that was tried, beginning with <paramref name="first"/>.</returns>
    public IEnumerable<TriedSchedule> Towards(double cgrrLimit, UnitSchedule first, int mostUnits)
    {
        UnitSchedule? economic = first;
        while (economic is not null)
        {
            yield return new(economic, IsRedispatched: false);
            if (economic.IsWithin(cgrrLimit))
                yield break;

            if (Redispatch.Towards(cgrrLimit, economic) is UnitSchedule redispatched)
            {
                yield return new(redispatched, IsRedispatched: true);
                if (redispatched.IsWithin(cgrrLimit))
                    yield break;
            }

            int committed = economic.Units.Length;
            economic = committed < mostUnits ? Economic(committed + 1, first.LoadMw, first.Wind) : null;
        }
    }

    private IEnumerable<double> FirmLoads()
    {
        double totalMw = 0;
        double largestMw = 0;
        foreach (OperatingUnit unit in priorityOrder)
        {
            totalMw += unit.MaxMw;
            largestMw = Math.Max(largestMw, unit.MaxMw);
            yield return totalMw - largestMw;
        }
    }
}
