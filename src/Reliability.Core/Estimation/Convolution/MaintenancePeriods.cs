using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Estimation.Convolution;

/// <summary>Which firm units are on maintenance in each hour. Hours with the same units share one array.</summary>
internal sealed class MaintenancePeriods
{
    private readonly int[][] unitsAt;
    private readonly HashSet<int[]> knownSets = new(ArrayComparer<int>.Instance);

    public MaintenancePeriods(Grid grid)
    {
        Component[] plans = [.. grid.UnitMaintenance];
        HashSet<long> hoursOfChange = [0];
        foreach (HourRange range in plans.SelectMany(plan => plan.Schedule))
        {
            hoursOfChange.Add(range.First);
            hoursOfChange.Add(range.End);
        }

        unitsAt = new int[grid.HoursOfLongestYear][];
        for (int hour = 0; hour < unitsAt.Length; hour++)
            unitsAt[hour] = hoursOfChange.Contains(hour) ? Intern(UnitsOnMaintenance(plans, hour)) : unitsAt[hour - 1];
        TableCount = knownSets.Count == 1 ? 1 : knownSets.Count + hoursOfChange.Count;
    }

    /// <summary>About how many outage tables a year takes: one for each period, and one for each change.</summary>
    public int TableCount { get; }

    /// <summary>The units on maintenance in an hour, sorted.</summary>
    public int[] UnitsAt(int hour) => unitsAt[hour];

    /// <summary>The one sorted array that stands for these units.</summary>
    public int[] Intern(IEnumerable<int> units)
    {
        int[] sorted = [.. units.Order()];
        if (knownSets.TryGetValue(sorted, out int[]? known))
            return known;

        knownSets.Add(sorted);
        return sorted;
    }

    private static IEnumerable<int> UnitsOnMaintenance(Component[] plans, int hour) =>
        plans.Where(plan => plan.IsScheduledAt(hour)).Select(plan => plan.Unit);
}
