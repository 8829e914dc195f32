using Reliability.Core.Model;

namespace Reliability.Core.Sampling;

/// <summary>A grid's maintenance, as the events that it adds to every year.</summary>
internal sealed class PlannedOutages(Grid grid)
{
    private readonly Dictionary<int, OutageEvent[]> eventsByYearHours = grid
        .Weather.Select(weather => weather.Hours)
        .Distinct()
        .ToDictionary(yearHours => yearHours, yearHours => FindEvents(grid, yearHours).ToArray());

    /// <summary>Every start and end of a planned outage in a year of some length, not in order of time.</summary>
    /// <remarks>The year starts as its last hour leaves it, so there may be events at time 0.</remarks>
    public OutageEvent[] EventsOfYear(int yearHours) => eventsByYearHours[yearHours];

    /// <summary>Adds the components that are down as planned in an hour to a list.</summary>
    public static void AddDown(List<int> down, Grid grid, int hour)
    {
        foreach (int plan in grid.PlannedComponents)
        {
            if (grid.Components[plan].IsScheduledAt(hour))
                down.Add(plan);
        }
    }

    /// <summary>The hour before the first of a year is its last.</summary>
    public static int HourBefore(int hour, int yearHours) => (hour + yearHours - 1) % yearHours;

    private static IEnumerable<OutageEvent> FindEvents(Grid grid, int yearHours)
    {
        foreach (int component in grid.PlannedComponents)
        {
            Component plan = grid.Components[component];
            foreach (int hour in HoursOfPossibleChange(plan, yearHours))
            {
                bool isDown = plan.IsScheduledAt(hour);
                bool wasDown = plan.IsScheduledAt(HourBefore(hour, yearHours));
                if (isDown != wasDown)
                    yield return new OutageEvent(hour, component, isDown);
            }
        }
    }

    private static IEnumerable<int> HoursOfPossibleChange(Component plan, int yearHours)
    {
        long[] edges = [0, .. plan.Schedule.SelectMany(range => new[] { range.First, range.End })];
        return edges.Where(hour => hour < yearHours).Distinct().Select(hour => (int)hour);
    }
}
