using Reliability.Core.Model;

namespace Reliability.Core.Sampling;

/// <summary>The most failures and repairs that a simulated year may have. All are in memory at once.</summary>
internal static class EventLimit
{
    /// <summary>So many take a thread up to 1.5 GB.</summary>
    public const double MostPerYear = 1e7;

    /// <summary>A component's failures and repairs in the longest year, at some unavailability.</summary>
    public static double EventsPerYear(Grid grid, Component component, double unavailability) =>
        component.Outage is OutageModel outage ? 2 * unavailability / outage.MttrHours * grid.HoursOfLongestYear : 0;

    /// <summary>The failures and repairs of all the components, at their true rates.</summary>
    public static double EventsPerYear(Grid grid) =>
        grid.Components.Sum(component => EventsPerYear(grid, component, component.Unavailability));

    /// <summary>
    /// Lowers tilted unavailabilities towards the true ones, as far as it takes to keep a year within the limit. A tilt
    /// keeps repair times, so one that is very short turns a small tilt into millions of events.
    /// </summary>
    public static void Restrain(Grid grid, double[] unavailabilities)
    {
        double addedEvents = 0;
        foreach ((int index, Component component) in grid.Components.Index())
            addedEvents += EventsPerYear(grid, component, Excess(index));

        // Where the true rates are already past the limit, only single states are drawn, and those have no events.
        double room = MostPerYear - EventsPerYear(grid);
        if (addedEvents <= room || room < 0)
            return;
        for (int index = 0; index < unavailabilities.Length; index++)
            unavailabilities[index] -= Excess(index) * (1 - room / addedEvents);

        double Excess(int index) => Math.Max(0, unavailabilities[index] - grid.Components[index].Unavailability);
    }
}
