using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Core.Ways.Sampling;

namespace Reliability.Core.Ways.Search;

/// <summary>Draws states near the known ways to fail and far from them, in which to look for others.</summary>
/// <param name="known">The known ways.</param>
/// <param name="stressHours">The hours in which a part of the system is likeliest to be short.</param>
/// <param name="key">The parent of each draw's random stream.</param>
internal sealed class Explorer(KnownWays known, (int Kind, int Hour)[] stressHours, ulong key)
{
    private const double ShareNearKnownWays = 0.6;

    // The hour is the way's own worst in this share of its draws, and any hour at all in this share of the rest.
    private const double ShareAtWorstHour = 0.5;
    private const double ShareAtAnyHour = 0.4;

    private readonly Grid grid = known.Grid;
    private readonly double[] scatter = Scatter.Unavailabilities(known.Grid);
    private readonly double[] cumulativeShares = RandomStream.RunningSum(WayShares.OfWays(known).Select(Math.Sqrt));

    public StateInHour Draw(int number)
    {
        RandomStream random = new(RandomStream.Child(key, (ulong)number));
        bool isNearKnown = known.All.Length > 0 && random.Next() < ShareNearKnownWays;
        ScoredWay? way = isNearKnown ? known.All[random.Pick(cumulativeShares)] : null;

        double[] unavailabilities = [.. scatter];
        way?.Rarity.Outages.WriteTilt(grid, way.Rarity.Aim, unavailabilities);

        (int kind, int hour) =
            way is not null && random.Next() < ShareAtWorstHour ? (way.Kind, way.Hour) : DrawHour(ref random);
        List<int> down = [];
        StateDraw.Fill(down, grid, unavailabilities, hour, ref random);
        return new(kind, hour, [.. down]);
    }

    private (int Kind, int Hour) DrawHour(ref RandomStream random)
    {
        if (random.Next() >= ShareAtAnyHour)
            return stressHours[(int)(random.Next() * stressHours.Length)];

        int kind = (int)(random.Next() * grid.YearKinds.Length);
        return (kind, (int)(random.Next() * grid.YearKinds[kind].Hours));
    }
}
