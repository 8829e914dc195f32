using Reliability.Core.Model;
using Reliability.Core.Sampling;

namespace Reliability.Core.Ways.Sampling;

/// <summary>How much of a sample each known way to fail deserves, and each kind of year.</summary>
internal static class WayShares
{
    // A way's share is a blend of its share of the system's risk, its shares of the notable buses' own risks, and the
    // root of the first. The root keeps a way from starving because its score is too low.
    private const double ForSystem = 0.5;
    private const double ForBuses = 0.3;
    private const double ForRoot = 0.2;

    // A kind's share is a blend of its share of the risk, its probability, and the same for all.
    private const double KindByRisk = 0.5;
    private const double KindByProbability = 0.3;
    private const double KindEvenly = 0.2;

    /// <summary>The shares add up to 1, if there are any ways.</summary>
    public static double[] OfWays(KnownWays ways)
    {
        BusRisks buses = new(ways);
        double[] ofSystem = Normalised(ways.All.Select(way => way.Risk.ShareOf(ways.Risk)));
        double[] ofBuses = Normalised(ways.All.Select(ShareOfBuses));
        double[] roots = Normalised(ofSystem.Select(Math.Sqrt));
        return Normalised(
            ofSystem.Select((share, way) => ForSystem * share + ForBuses * ofBuses[way] + ForRoot * roots[way])
        );

        double ShareOfBuses(ScoredWay way, int index) =>
            way.Way.ShedBuses.Sum(bus =>
                buses.Notability(bus) * buses.Part(index, ways.Map.PeakLoadsMw[bus]).ShareOf(buses[bus])
            );
    }

    /// <summary>A draw of the kinds of year that favours those with risk in any of some systems.</summary>
    public static YearKindDraw OfKinds(Grid grid, IEnumerable<KnownWays> systems)
    {
        double[] risks = new double[grid.YearKinds.Length];
        foreach (KnownWays ways in systems)
        {
            foreach ((ScoredWay way, double share) in ways.All.Zip(OfWays(ways)))
            {
                for (int kind = 0; kind < risks.Length; kind++)
                    risks[kind] += share * way.Rarity.Kinds[kind].ShareOfRisk;
            }
        }

        IEnumerable<double> blend = grid.YearKinds.Zip(Normalised(risks), (kind, risk) =>
            KindByRisk * risk + KindByProbability * kind.Probability + KindEvenly / risks.Length
        );
        return new(grid, Normalised(blend));
    }

    /// <summary>The values as shares of their sum, unless that is 0.</summary>
    public static double[] Normalised(IEnumerable<double> values)
    {
        double[] all = [.. values];
        double sum = all.Sum();
        return sum > 0 ? [.. all.Select(value => value / sum)] : all;
    }
}
