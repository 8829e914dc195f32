using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Ways.Search;

/// <summary>Turns the proofs of one item of a search into scored ways, and keeps those that matter.</summary>
/// <remarks>
/// One tilt cannot serve an outage that is both rare and large together with the usual ones. So each set of such
/// outages is forced, in a way of its own.
/// </remarks>
internal sealed class WayCollector(KnownWays known)
{
    /// <summary>An outage with a lower unavailability than this is rare.</summary>
    public const double RareUnavailability = 0.005;

    /// <summary>Among many members, an outage is large if it takes this many of their standard deviations.</summary>
    public const double LargeInDeviations = 0.5;

    private const int MostRareOutages = 12;
    private const int MostForced = 5;

    // One more outage needs no way of its own unless it makes the loss this many times likelier, or larger.
    private const double NotableRise = 2;

    private const double SameMarginMw = 1e-3;

    private readonly Grid grid = known.Grid;
    private readonly FoundWays found = new();
    private readonly Dictionary<ulong, double> firmMwOfTried = [];

    public KnownWays Known => known;

    public WorkMeter Meter { get; } = new();

    /// <summary>The standard deviation of what some causes take together.</summary>
    public static double DeviationMw(Grid grid, IEnumerable<Exposure> causes)
    {
        return Math.Sqrt(causes.Sum(Variance));

        double Variance(Exposure cause)
        {
            double u = grid.Components[cause.Component].Unavailability;
            return u * (1 - u) * cause.Mw * cause.Mw;
        }
    }

    /// <summary>Adds the ways of a proof.</summary>
    /// <param name="proof">The proof.</param>
    /// <param name="down">The components that it needs down.</param>
    /// <param name="carriedMw">What the circuits that it does not list can bring.</param>
    public void Add(Proof proof, int[] down, double carriedMw)
    {
        Exposure[] causes = proof.StillTaking(proof.Random, down);
        Exposure[] rare = RareAndLarge(causes);
        Family family = new(proof, [.. causes.Except(rare)], rare, carriedMw);

        Way first = proof.With(down, family.Members, carriedMw);
        if (IsNew(first))
            Visit(family, down, nextRare: 0, parentCeiling: default);
    }

    public void Keep(ScoredWay way) => found.Ways.Add(way);

    public FoundWays Close()
    {
        found.Items = 1;
        found.Work = Meter.Total;
        return found;
    }

    /// <summary>
    /// A common mode overlaps the outages of its own lines, and what a store is worth changes with the day. So neither
    /// is a good member, however often it is down.
    /// </summary>
    private static bool IsRare(Component cause) =>
        cause.Unavailability < RareUnavailability
        || cause.Kind == ComponentKind.CommonMode
        || cause.Resource is not null;

    private bool IsNew(Way way)
    {
        bool wasTried = firmMwOfTried.TryGetValue(way.Key, out double firmMw) && firmMw <= way.FirmMw + SameMarginMw;
        if (wasTried || known.Covers(way, SameMarginMw))
            return false;

        firmMwOfTried[way.Key] = way.FirmMw;
        return true;
    }

    private Exposure[] RareAndLarge(Exposure[] causes)
    {
        double leastMw = causes.Length <= OutageTail.FewMembers ? 0 : LargeInDeviations * DeviationMw(grid, causes);
        IEnumerable<Exposure> rare = causes.Where(cause =>
            IsRare(grid.Components[cause.Component]) && !cause.IsVariable && cause.Mw > leastMw
        );
        return [.. rare.OrderByDescending(cause => cause.Mw).Take(MostRareOutages)];
    }

    /// <summary>Scores the way with some components down, and then those with one more of the rare ones.</summary>
    /// <param name="family">The ways of one proof.</param>
    /// <param name="down">The components.</param>
    /// <param name="nextRare">The rare outages before this one have had their turn.</param>
    /// <param name="parentCeiling">The ceiling of the way without the last component, times that one's chance.</param>
    private void Visit(Family family, int[] down, int nextRare, (double Chance, double ShedMw) parentCeiling)
    {
        Way way = family.Proof.With(down, family.Members, family.CarriedMw);
        double mostHours = grid.HoursPerYear * way.Outages.ForcedChance(grid);
        double spareMw = way.FirmMw - family.MostTakenMw - family.Proof.PeakLoadMw;
        bool canEverLose = spareMw < family.Rare.Skip(nextRare).Sum(rare => rare.Mw);
        if (!canEverLose || DropIfNegligible(new(mostHours, mostHours * family.Proof.PeakLoadMw, Events: 0)))
            return;

        (double Chance, double ShedMw) ceiling = default;
        if (spareMw < 0)
        {
            family.Scorer ??= new(known.Map, way, Meter);
            ceiling = family.Scorer.Ceiling(way);
            if (
                ceiling.Chance > NotableRise * parentCeiling.Chance
                || ceiling.ShedMw > NotableRise * parentCeiling.ShedMw
            )
                Score(way, family.Scorer, new Loss(ceiling.Chance, ceiling.ShedMw, Events: 0) * grid.HoursPerYear);
        }

        // A ceiling leaves the stores out, so with any it cannot show that one more outage changes little.
        if (way.Reserves.Length > 0)
            ceiling = default;

        for (int next = nextRare; next < family.Rare.Length && down.Length < MostForced; next++)
        {
            int component = family.Rare[next].Component;
            double u = grid.Components[component].Unavailability;
            if (family.Proof.TakenMw(component, down) > 0)
                Visit(
                    family.After([.. down, component]),
                    [.. down, component],
                    next + 1,
                    (u * ceiling.Chance, u * ceiling.ShedMw)
                );
        }
    }

    private void Score(Way way, WayScorer scorer, Loss ceiling)
    {
        if (DropIfNegligible(ceiling))
            return;

        ScoredWay? scored = ScoredWay.Of(grid, way, scorer);
        if (scored is not null && !DropIfNegligible(scored.Risk))
            found.Ways.Add(scored);
    }

    private bool DropIfNegligible(Loss risk)
    {
        if (!known.IsNegligible(risk.Hours, risk.EnergyMwh))
            return false;

        found.Dropped += risk;
        return true;
    }

    /// <summary>What the ways of one proof share.</summary>
    private sealed record Family(Proof Proof, Exposure[] Members, Exposure[] Rare, double CarriedMw)
    {
        /// <summary>The most that the members and the maintenance can take from the firm margin.</summary>
        public double MostTakenMw { get; } =
            Members.Concat(Proof.Planned).Sum(cause => cause.IsVariable ? 0 : cause.Mw);

        /// <summary>It is made when the first way that can lose load needs it.</summary>
        public WayScorer? Scorer { get; set; }

        /// <summary>The family of the members that still take something while some components are down.</summary>
        public Family After(int[] down)
        {
            Exposure[] left = Proof.StillTaking(Members, down);
            return left.SequenceEqual(Members) ? this : new(Proof, left, Rare, CarriedMw);
        }
    }
}
