using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Core.Ways;
using Reliability.Studies.Execution;
using Reliability.Studies.Training;

namespace Reliability.Tests.Support;

/// <summary>Shorthand for the ways to fail of a test's system.</summary>
internal static class Searches
{
    public static Task<KnownWays> WaysAsync(this INetworkModel network, bool onlyPockets = false) =>
        new WaySearch(new(network, seed: 1), new ThreadExecutor(1, CancellationToken.None)).FindAsync(onlyPockets);

    public static Task<KnownWays> WaysAsync(this PowerSystem system, bool onlyPockets = false) =>
        DcNetwork.UnlessCopperPlate(new(system)).WaysAsync(onlyPockets);

    /// <summary>The labels of the outages that a way needs, in order.</summary>
    public static string Needs(this ScoredWay way, Grid grid)
    {
        IEnumerable<int> needed = way.Way.Outages.Forced.Concat(way.Way.Planned);
        return string.Join(" ", needed.Select(cause => grid.Components[cause].Label).Order(StringComparer.Ordinal));
    }
}
