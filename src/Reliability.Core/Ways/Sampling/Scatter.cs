using Reliability.Core.Model;
using Reliability.Core.Sampling;

namespace Reliability.Core.Ways.Sampling;

/// <summary>
/// A few more branches and units out than usual, whichever they are. It meets ways that no search found.
/// </summary>
internal static class Scatter
{
    private const double MoreOutages = 1.5;
    private const double MostAddedUnavailability = 0.3;

    /// <summary>Each component's unavailability in the scatter.</summary>
    public static double[] Unavailabilities(Grid grid)
    {
        int circuits = grid.Components.Count(cause => cause is { IsTransmission: true, Outage: not null });
        int others = grid.Components.Count(cause => cause is { IsTransmission: false, Outage: not null });
        return [.. grid.Components.Select(Raised)];

        double Raised(Component cause)
        {
            if (cause.Outage is null)
                return 0;

            double added = Math.Min(MostAddedUnavailability, MoreOutages / (cause.IsTransmission ? circuits : others));
            return cause.Unavailability + added * (1 - cause.Unavailability);
        }
    }

    /// <summary>The same as a way, whose members take their log odds ratios and are tilted by 1.</summary>
    public static (WayOutages Outages, Aim Aim) AsWay(Grid grid)
    {
        Tilt tilt = new(grid, Unavailabilities(grid));
        IEnumerable<Exposure> all = tilt.LogOddsRatios.Select(
            (logRatio, component) => new Exposure(component, logRatio)
        );
        Exposure[] members = [.. all.Where(member => member.Mw > 0)];
        return (new([], members), Aim.Of(grid, members, perMw: 1));
    }
}
