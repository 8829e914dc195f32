using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Ways;

/// <summary>The ways to fail that are known of one grid, the gravest first. It never changes.</summary>
internal sealed record KnownWays(GridMap Map)
{
    // So many are kept even if a later way makes them look negligible, since that one's score may be too high.
    private const int FewestWays = 50;
    private const int MostWays = 2000;

    // A way is not kept if it has less than this share of the known hours of loss, and of the known energy.
    private const double NegligibleShare = 1e-5;

    // While no risk is known, anything likelier than this is kept.
    private const double NegligibleChance = 1e-18;

    // Of two ways with one key, a later one must have this much more risk to take the place of the first.
    private const double ClearlyMore = 1.001;

    public Grid Grid => Map.Grid;

    public ScoredWay[] All { get; private init; } = [];

    /// <summary>The sum of the ways' risks. Until they are rescored, it counts their overlaps many times.</summary>
    public Loss Risk { get; private init; }

    /// <summary>The risk, or a ceiling on it, of the ways that were found and were too small to keep.</summary>
    public Loss Dropped { get; private init; }

    /// <summary>The chance that the set of branches and links that are out is one that no search has tried.</summary>
    public double UntriedChance { get; private init; }

    /// <summary>How many sets of outages have been tried.</summary>
    public int SetsTried { get; private init; }

    /// <summary>Whether the study was stopped, or ran out of time for training, before the search had ended.</summary>
    public bool WasCutShort { get; private init; }

    /// <summary>The most that all else can add: every untried state shedding all load, and the dropped ways.</summary>
    public Loss LeftOut => Dropped + new Loss(Grid.HoursPerYear, Grid.EnergyMwhPerYear, Events: 0) * UntriedChance;

    private Dictionary<ulong, ScoredWay> ByKey { get; init; } = [];

    public bool IsNegligible(double hours, double energyMwh) =>
        hours < NegligibleChance * Grid.HoursPerYear
        || (hours < NegligibleShare * Risk.Hours && energyMwh < NegligibleShare * Risk.EnergyMwh);

    /// <summary>Whether the same way is known already, with no more margin.</summary>
    public bool Covers(Way way, double toleranceMw) =>
        ByKey.TryGetValue(way.Key, out ScoredWay? known) && known.Way.FirmMw <= way.FirmMw + toleranceMw;

    /// <summary>The most shed that any one known way proves in a state.</summary>
    public double ProvenShedMw(YearKind yearKind, int hour, double[] downShares, double enoughMw)
    {
        double provenMw = 0;
        for (int i = 0; i < All.Length && provenMw < enoughMw; i++)
        {
            if (All[i].Way.Holds(downShares))
                provenMw = Math.Max(provenMw, All[i].Way.ShedMw(yearKind, hour, downShares));
        }

        return provenMw;
    }

    public KnownWays With(FoundWays found, bool wasCutShort = false)
    {
        OrderedDictionary<ulong, ScoredWay> merged = new(All.Select(way => KeyValuePair.Create(way.Way.Key, way)));
        foreach (ScoredWay way in found.Ways)
        {
            ScoredWay? rival = merged.GetValueOrDefault(way.Way.Key);
            if (rival is null || way.Risk.EnergyMwh > ClearlyMore * rival.Risk.EnergyMwh)
                merged[way.Way.Key] = way;
        }

        KnownWays all = WithWays([.. merged.Values]);
        int notable = all.All.Count(way => !all.IsNegligible(way.Risk.Hours, way.Risk.EnergyMwh));
        int kept = Math.Min(all.All.Length, Math.Clamp(notable, FewestWays, MostWays));
        return WithWays(all.All[..kept]) with
        {
            Dropped = Dropped + found.Dropped + Sum(all.All[kept..]),
            WasCutShort = WasCutShort || wasCutShort,
        };
    }

    /// <summary>The same ways, with new scores for some.</summary>
    public KnownWays Rescored(FoundWays found)
    {
        Dictionary<ulong, ScoredWay> changed = found.Ways.ToDictionary(way => way.Way.Key);
        return WithWays([.. All.Select(way => changed.GetValueOrDefault(way.Way.Key, way))]);
    }

    public KnownWays AfterTrying(int sets, double untriedChance) =>
        this with
        {
            SetsTried = sets,
            UntriedChance = untriedChance,
        };

    private KnownWays WithWays(ScoredWay[] ways)
    {
        Loss risk = Sum(ways);
        return this with
        {
            All = [.. ways.OrderByDescending(way => way.Risk.ShareOf(risk))],
            Risk = risk,
            ByKey = ways.ToDictionary(way => way.Way.Key),
        };
    }

    private static Loss Sum(IEnumerable<ScoredWay> ways) => ways.Aggregate(default(Loss), (sum, way) => sum + way.Risk);
}
