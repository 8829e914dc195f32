using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Estimation;

/// <summary>
/// The size of an event that a run may have missed: a whole load, shed for as long as a usual repair.
/// </summary>
internal sealed class UnseenEvent
{
    private readonly double hours;

    public UnseenEvent(Grid grid, SamplingPlan plan, int years)
    {
        hours = UsualOutageHours(grid);

        // A year of few draws can miss a loss that lasts as long as many usual events.
        double eventsPerDraw = plan.DrawsPerYear is int draws ? Math.Max(1, grid.HoursPerYear / hours / draws) : 1;
        ShareOfMean = eventsPerDraw / (years * plan.UntiltedShare);
    }

    /// <summary>What any one event in the untilted years adds to the mean, as a share of its size.</summary>
    public double ShareOfMean { get; }

    /// <summary>What one such event in the untilted years would add to the mean.</summary>
    public Loss Mean(double loadMw) => new Loss(hours, hours * loadMw, 1) * ShareOfMean;

    public Loss Variance(double loadMw) => Mean(loadMw) * Mean(loadMw);

    /// <summary>The mean length of all the outages that the components have, or an hour if they have none.</summary>
    private static double UsualOutageHours(Grid grid)
    {
        OutageModel[] outages = [.. grid.Components.Select(component => component.Outage).OfType<OutageModel>()];
        if (outages.Length == 0)
            return 1;
        double meanOut = outages.Sum(outage => outage.Unavailability);
        double repairsPerHour = outages.Sum(outage => outage.Unavailability / outage.MttrHours);
        return Math.Min(grid.HoursPerYear, meanOut / repairsPerHour);
    }
}
