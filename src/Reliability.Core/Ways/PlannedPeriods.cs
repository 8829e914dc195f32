using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Ways;

/// <summary>The periods of maintenance. The hours of one period have the same planned outages.</summary>
internal sealed class PlannedPeriods
{
    private readonly Grid grid;

    public PlannedPeriods(Grid grid)
    {
        this.grid = grid;
        HashSet<long> hoursOfChange = [0];
        foreach (HourRange range in grid.PlannedComponents.SelectMany(plan => grid.Components[plan].Schedule))
        {
            hoursOfChange.Add(range.First);
            hoursOfChange.Add(range.End);
        }

        Dictionary<int[], int> periodOfPlans = new(ArrayComparer<int>.Instance);
        OfHour = new int[grid.HoursOfLongestYear];
        for (int hour = 0; hour < OfHour.Length; hour++)
            OfHour[hour] = hoursOfChange.Contains(hour) ? PeriodAt(hour) : OfHour[hour - 1];

        int PeriodAt(int hour)
        {
            int[] plans = [.. grid.PlannedComponents.Where(plan => grid.Components[plan].IsScheduledAt(hour))];
            if (periodOfPlans.TryAdd(plans, Plans.Count))
                Plans.Add(plans);

            return periodOfPlans[plans];
        }
    }

    public int[] OfHour { get; }

    /// <summary>The planned components that are down in each period, in order.</summary>
    public List<int[]> Plans { get; } = [];

    public int Count => Plans.Count;

    public bool Has(int period, int plan) => Array.BinarySearch(Plans[period], plan) >= 0;

    public bool HasAll(int period, int[] plans) => Array.TrueForAll(plans, plan => Has(period, plan));

    /// <summary>Whether all that a component could take out is on maintenance anyway.</summary>
    public bool Idles(int period, int component)
    {
        Component cause = grid.Components[component];
        int linesIdle = 0;
        foreach (int number in Plans[period])
        {
            Component plan = grid.Components[number];
            if (cause.IsGeneration && plan.Unit == cause.Unit)
                return true;

            if (plan.IsTransmission && cause.Lines.Contains(plan.Lines[0]))
                linesIdle++;
        }

        return cause.IsTransmission && linesIdle == cause.Lines.Length;
    }
}
