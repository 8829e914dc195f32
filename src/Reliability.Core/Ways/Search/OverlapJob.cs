using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Core.Work;

namespace Reliability.Core.Ways.Search;

/// <summary>Scores each known way again, with only its own part of the losses that other ways prove too.</summary>
/// <remarks>
/// A shortage of the whole system is proved by every large pocket, so the sum of the scores can be many times the risk.
/// Here each loss is shared among the ways that prove it, in proportion to their scores, as in Karp and Luby's estimate
/// of a union. A way with no rival is left as it is, and is not returned.
/// </remarks>
internal sealed record OverlapJob(KnownWays Known) : WayJob(Known)
{
    private const int Draws = 32;
    private const int MostRivals = 40;

    // So few draws cannot show that a way has no losses of its own.
    private const double LeastOwnShare = 0.02;

    protected override void Search(int item, WayCollector collector)
    {
        ScoredWay way = Known.All[item];
        ScoredWay[] rivals = RivalsOf(way);
        if (rivals.Length == 0)
            return;

        collector.Keep(way with { Risk = way.Risk * Math.Max(LeastOwnShare, OwnShare(way, rivals, collector.Meter)) });
    }

    /// <summary>The gravest other ways that need no more outages than this one, and share a member with it.</summary>
    private ScoredWay[] RivalsOf(ScoredWay way)
    {
        HashSet<int> members = [.. way.Way.Outages.Members.Select(member => member.Component)];
        return members.Count == 0 ? [] : [.. Known.All.Where(IsRival).Take(MostRivals)];

        bool IsRival(ScoredWay other) =>
            other.Way.Key != way.Way.Key
            && other.Way.Outages.Forced.All(way.Way.Outages.Forced.Contains)
            && other.Way.Outages.Members.Any(member => members.Contains(member.Component));
    }

    /// <summary>
    /// Draws the way's usual loss. The components that have no part in it are down by their unavailability.
    /// </summary>
    private double OwnShare(ScoredWay way, ScoredWay[] rivals, WorkMeter meter)
    {
        Grid grid = Known.Grid;
        YearKind yearKind = grid.YearKinds[way.Kind];
        double[] downShares =
        [
            .. grid.Components.Select(cause => cause.IsScheduledAt(way.Hour) ? 1 : cause.Unavailability),
        ];
        foreach (int forced in way.Way.Outages.Forced)
            downShares[forced] = 1;

        HashSet<int> members = [.. way.Rarity.Outages.Members.Select(member => member.Component)];
        foreach (int member in members)
            downShares[member] = 0;
        Trigger own = TriggerOf(way, yearKind, way.Hour, members, downShares);
        Trigger[] ofRivals =
        [
            .. rivals
                .Where(rival => rival.Way.Holds(downShares))
                .Select(rival => TriggerOf(rival, yearKind, way.Hour, members, downShares)),
        ];
        meter.Add(
            WayCost.OfOverlap(
                Draws,
                ofRivals.Sum(rival => rival.Members.Length),
                rivals.Sum(rival => rival.Way.Outages.Members.Length)
            )
        );

        RandomStream random = new(way.Way.Key);
        double ofLosses = 0;
        double ofOwn = 0;
        for (int draw = 0; draw < Draws; draw++)
        {
            double weight = DrawMembers(way.Rarity, downShares, ref random);
            if (!own.Sheds(downShares))
                continue;

            double rivalHours = ofRivals.Where(rival => rival.Sheds(downShares)).Sum(rival => rival.RiskHours);
            ofLosses += weight;
            ofOwn += weight * own.RiskHours / (own.RiskHours + rivalHours);
        }

        return ofLosses > 0 ? ofOwn / ofLosses : 1;
    }

    private static Trigger TriggerOf(
        ScoredWay one,
        YearKind yearKind,
        int hour,
        HashSet<int> drawn,
        double[] downShares
    )
    {
        double variableShare = one.Way.VariableShareOf(SeriesTerm.SumMw(one.Way.Supplies, yearKind.Weather, hour));
        IEnumerable<Exposure> members = one.Way.Outages.Members.Where(member => drawn.Contains(member.Component));
        return new(
            one.Risk.Hours,
            MarginMw: one.ReservesMw - one.Way.ShedMw(yearKind, hour, downShares),
            [.. members.Select(member => new Exposure(member.Component, member.MwAt(variableShare)))]
        );
    }

    /// <summary>Returns the draw's weight.</summary>
    private double DrawMembers(Rarity rarity, double[] downShares, ref RandomStream random)
    {
        double takenMw = 0;
        foreach (Exposure member in rarity.Outages.Members)
        {
            bool isDown =
                random.Next() < rarity.Aim.Tilted(member, Known.Grid.Components[member.Component].Unavailability);
            downShares[member.Component] = isDown ? 1 : 0;
            takenMw += isDown ? member.MwAt(rarity.Aim.VariableShare) : 0;
        }

        return 1 / rarity.Aim.Ratio(takenMw, variableMw: 0);
    }

    /// <summary>A way in one hour, in which only some members are left to chance.</summary>
    private sealed record Trigger(double RiskHours, double MarginMw, Exposure[] Members)
    {
        public bool Sheds(double[] downShares)
        {
            double takenMw = 0;
            foreach (Exposure member in Members)
                takenMw += downShares[member.Component] * member.Mw;
            return takenMw > MarginMw;
        }
    }
}
