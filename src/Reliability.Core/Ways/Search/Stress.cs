using Reliability.Core.Model;
using Reliability.Core.Sampling;

namespace Reliability.Core.Ways.Search;

/// <summary>
/// A direction in which to push a system: the units to take out, and the hours in which that hurts most.
/// </summary>
internal sealed class Stress
{
    // A chance of exp(-this) is as far as any probe goes.
    private const double MostDivergence = 25;

    private readonly PlannedPeriods periods;
    private readonly List<TiltRung> rungs;

    // The hours from the worst: with the units on maintenance counted, and as if none were.
    private readonly (int Kind, int Hour)[][] rankings;

    /// <param name="map">The grid.</param>
    /// <param name="prices">How much each bus's supply is missed.</param>
    /// <param name="hours">The hours to choose from.</param>
    public Stress(GridMap map, BusPrice[] prices, (int Kind, int Hour)[] hours)
    {
        Grid grid = map.Grid;
        Proof proof = new(map, prices, new Dictionary<int, double>());
        Way way = proof.With(down: [], members: [], carriedMw: 0);
        periods = map.Periods;
        Units = [.. proof.Random.Where(cause => grid.Components[cause.Component].IsGeneration)];
        rungs = TiltLadder.Climb(grid, Units, variableShare: 1, MostDivergence);
        rankings =
        [
            [.. hours.OrderByDescending(at => NetLoadMw(at) + PlannedMw(periods.OfHour[at.Hour]))],
            [.. hours.OrderByDescending(NetLoadMw)],
        ];

        double NetLoadMw((int Kind, int Hour) at)
        {
            YearKind year = grid.YearKinds[at.Kind];
            double loadMw = year.LoadFactor * SeriesTerm.SumMw(way.Loads, year.Weather, at.Hour);
            return loadMw - SeriesTerm.SumMw(way.Supplies, year.Weather, at.Hour);
        }

        double PlannedMw(int period) => way.Maintenance.Sum(plan => periods.Has(period, plan.Component) ? plan.Mw : 0);
    }

    public Exposure[] Units { get; }

    /// <summary>
    /// The worst hours in which some planned outages are all under way. A unit's maintenance makes an hour worse only
    /// while the probe does not take that unit out anyway, so there may be two.
    /// </summary>
    public IEnumerable<(int Kind, int Hour)> WorstHours(int[] planned) =>
        rankings
            .SelectMany(ranking => ranking.Where(at => periods.HasAll(periods.OfHour[at.Hour], planned)).Take(1))
            .Distinct();

    /// <summary>The hardest tilt whose divergence is within a limit, and then one of half as many rungs.</summary>
    public IEnumerable<Aim> Aims(double divergence)
    {
        int top = rungs.FindLastIndex(rung => rung.Divergence <= divergence);
        if (top > 0)
            yield return rungs[top].Aim;

        if (top > 2)
            yield return rungs[top / 2].Aim;
    }
}
