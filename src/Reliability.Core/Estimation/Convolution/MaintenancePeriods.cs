using Reliability.Core.Model;

namespace Reliability.Core.Estimation.Convolution;

/// <summary>Which firm units are on maintenance in each hour. Hours with the same units share one array.</summary>
internal sealed class MaintenancePeriods
{
    private readonly int[][] unitsAt;
    private readonly Dictionary<string, int[]> known = [];

    public MaintenancePeriods(Grid grid)
    {
        Component[] plans = [.. grid.Scheduled.Select(c => grid.Components[c]).Where(plan => plan.IsGeneration)];
        HashSet<long> edges =
        [
            0,
            .. plans
                .SelectMany(plan => plan.Schedule)
                .SelectMany(range => new[] { range.First, (long)range.First + range.Count }),
        ];
        unitsAt = new int[grid.Weather.Max(weather => weather.Hours)][];
        for (int hour = 0; hour < unitsAt.Length; hour++)
            unitsAt[hour] = edges.Contains(hour)
                ? Intern(plans.Where(plan => plan.IsScheduledAt(hour)).Select(plan => plan.Unit))
                : unitsAt[hour - 1];
        Tables = known.Count == 1 ? 1 : known.Count + edges.Count;
    }

    /// <summary>About how many outage tables a year takes: one for each period, and one for each change.</summary>
    public int Tables { get; }

    public int[] UnitsAt(int hour) => unitsAt[hour];

    /// <summary>The one array that stands for these units.</summary>
    public int[] Intern(IEnumerable<int> units)
    {
        int[] sorted = [.. units.Order()];
        return known.TryAdd(string.Join(',', sorted), sorted) ? sorted : known[string.Join(',', sorted)];
    }
}
