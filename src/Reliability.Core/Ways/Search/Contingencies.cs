using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Ways.Search;

/// <summary>Lists the sets of outages that are worth probing, and adds up the chance of all the others.</summary>
internal sealed class Contingencies
{
    private readonly GridMap map;
    private readonly Grid grid;
    private readonly double[] sharesOfPeriods;

    /// <param name="map">The grid.</param>
    /// <param name="withUnits">Whether a unit's outage can do more than take its MW, as on an AC network.</param>
    public Contingencies(GridMap map, bool withUnits)
    {
        this.map = map;
        grid = map.Grid;
        sharesOfPeriods = new double[map.Periods.Count];
        foreach (int period in map.Periods.OfHour)
            sharesOfPeriods[period] += 1.0 / map.Periods.OfHour.Length;

        IEnumerable<int> causes = Enumerable.Range(0, grid.Components.Length).Where(IsContingency);
        Singles =
        [
            .. causes.Select(cause => Of([cause])).Where(one => one.Chance > 0).OrderByDescending(one => one.Chance),
        ];

        bool IsContingency(int component)
        {
            Component cause = grid.Components[component];
            bool isEverDown = cause.Outage is not null || !cause.Schedule.IsEmpty;
            return isEverDown && (cause.IsTransmission || (withUnits && cause.Kind == ComponentKind.Unit));
        }
    }

    /// <summary>
    /// Each outage of a branch or a link, each common mode and each planned outage, the likeliest first.
    /// </summary>
    public Contingency[] Singles { get; }

    /// <summary>All the lines that are on maintenance together in each period, if they are several.</summary>
    public IEnumerable<Contingency> OfPeriods =>
        map
            .Periods.Plans.Select(plans => plans.Where(plan => grid.Components[plan].IsTransmission).ToArray())
            .Where(lines => lines.Length > 1)
            .Distinct(ArrayComparer<int>.Instance)
            .Select(Of);

    /// <summary>The intact network, pushed towards each end of each of its corridors.</summary>
    public IEnumerable<Contingency> OfIntactLines =>
        Enumerable
            .Range(0, grid.Lines.Length)
            .DistinctBy(line => map.Ends[line])
            .Select(line => new Contingency([], Chance: 1) { Watched = line });

    public Contingency Of(int[] outages)
    {
        int[] planned = [.. outages.Where(outage => grid.Components[outage].Outage is null)];
        double shareOfYear =
            planned.Length == 0 ? 1 : sharesOfPeriods.Where((_, period) => map.Periods.HasAll(period, planned)).Sum();
        return new([.. outages.Order()], shareOfYear * grid.ChanceAllDown(outages.Except(planned)));
    }

    /// <summary>
    /// All the sets of some size that have some least chance, the likeliest first. Null if they are too many.
    /// </summary>
    public Contingency[]? AllOfSize(int size, double leastChance, int mostSets)
    {
        int[][] sets = [.. Extend([], chance: 1, next: 0, size, leastChance).Take(mostSets + 1)];
        return sets.Length > mostSets
            ? null
            : [.. sets.Select(Of).Where(set => set.Chance >= leastChance).OrderByDescending(set => set.Chance)];
    }

    /// <summary>
    /// The chance that the branches and links which are out at random are none of some sets, and not none.
    /// </summary>
    public double ChanceOfAllBut(IEnumerable<Contingency> tried)
    {
        Component[] random = [.. grid.Components.Where(IsRandomTransmission)];
        double logAllUp = random.Sum(cause => double.LogP1(-cause.Unavailability));
        IEnumerable<int[]> sets = tried.Select(set => set.Outages).Distinct(ArrayComparer<int>.Instance);
        double oddsOfTried = sets.Where(set => set.Length > 0).Sum(Odds);
        return Math.Max(0, -double.ExpM1(logAllUp) - Math.Exp(logAllUp) * oddsOfTried);

        double Odds(int[] set) =>
            set.Select(outage => grid.Components[outage])
                .Aggregate(1.0, (odds, cause) =>
                    IsRandomTransmission(cause) ? odds * cause.Unavailability / (1 - cause.Unavailability) : 0
                );
    }

    private static bool IsRandomTransmission(Component cause) => cause is { IsTransmission: true, Outage: not null };

    private IEnumerable<int[]> Extend(int[] set, double chance, int next, int size, double leastChance)
    {
        if (set.Length == size)
        {
            yield return set;
            yield break;
        }

        // The singles are in order, so once one cannot complete a set, no later one can.
        for (
            int i = next;
            i < Singles.Length && chance * Math.Pow(Singles[i].Chance, size - set.Length) >= leastChance;
            i++
        )
        {
            foreach (
                int[] larger in Extend(
                    [.. set, Singles[i].Outages[0]],
                    chance * Singles[i].Chance,
                    i + 1,
                    size,
                    leastChance
                )
            )
                yield return larger;
        }
    }
}
