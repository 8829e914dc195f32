using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Sampling.Windows;
using Reliability.Core.Simulation.Windows;

namespace Reliability.Core.Ways.Sampling;

/// <summary>Makes the plan that draws windows from the ways to fail.</summary>
internal static class WindowPlanner
{
    private const double UntiltedShare = 0.08;
    private const double ScatterShare = 0.06;

    /// <param name="grid">A grid that has every random component of the systems.</param>
    /// <param name="systems">The ways of each system that the windows must serve. The systems share them alike.</param>
    public static DailyWindows Plan(Grid grid, IReadOnlyList<KnownWays> systems)
    {
        int systemsWithRisk = systems.Count(known => known.All.Length > 0);
        double shareOfWays = systemsWithRisk == 0 ? 0 : 1 - UntiltedShare - ScatterShare;
        double scale = (1 - shareOfWays) / (UntiltedShare + ScatterShare);

        (WayOutages scatter, Aim scatterAim) = Scatter.AsWay(grid);
        List<WayOutages> ways = [WayOutages.None, scatter];
        List<WindowCell> cells =
        [
            new(Way: 0, Aim: default, scale * UntiltedShare),
            new(Way: 1, scatterAim, scale * ScatterShare),
        ];
        Dictionary<ulong, double> shareOfWay = [];
        foreach (KnownWays known in systems)
        {
            int[] numbers = known.Grid.ComponentNumbersIn(grid);
            foreach ((ScoredWay way, double part) in known.All.Zip(WayShares.OfWays(known)))
            {
                double share = part * shareOfWays / systemsWithRisk;
                Dictionary<Exposure[], int> numberOfMembers = [];
                cells.AddRange(WayCells.Of(known.Map, way, share, NumberOf));
                shareOfWay[way.Way.Key] = shareOfWay.GetValueOrDefault(way.Way.Key) + share;

                int NumberOf(Exposure[] members)
                {
                    if (numberOfMembers.TryAdd(members, ways.Count))
                        ways.Add((way.Way.Outages with { Members = members }).Renumbered(numbers));

                    return numberOfMembers[members];
                }
            }
        }

        return new(new(grid, [.. ways], [.. cells]), shareOfWay);
    }
}
