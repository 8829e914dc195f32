using Reliability.Core.Model;

namespace Reliability.Core.Dispatch.Resources;

/// <summary>The time-limited resources, and the order in which they are called.</summary>
internal sealed class CallList(Grid grid, SystemState state)
{
    private readonly DailyLimit[] limits = [.. grid.TimeLimited.Select(resource => new DailyLimit(resource))];
    private readonly double[] ranks = new double[grid.TimeLimited.Length];

    public DailyLimit this[int resource] => limits[resource];

    public void Reset()
    {
        foreach (DailyLimit limit in limits)
            limit.Reset();
    }

    /// <summary>
    /// Lists those that can be used, with the ones on call last, and before them those with most time left.
    /// </summary>
    public void Offer(double now, List<Offer> offers)
    {
        for (int resource = 0; resource < limits.Length; resource++)
        {
            DailyLimit limit = limits[resource];
            double hoursLeft = limit.HoursLeft(now);
            if (hoursLeft == 0 || limit.Resource.CapacityMw == 0 || state.IsResourceOut(resource))
                continue;

            // No resource has more than a day left, so this puts those on call above all the others.
            ranks[resource] = limit.IsOnCall(now) ? Calendar.HoursPerDay + hoursLeft : hoursLeft;
            int place = offers.Count;
            while (place > 0 && ranks[offers[place - 1].Resource] > ranks[resource])
                place--;
            offers.Insert(place, new(resource, LeastMw: 0, limit.Resource.CapacityMw));
        }
    }
}
