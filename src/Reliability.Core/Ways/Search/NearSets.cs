using Reliability.Core.Numerics;

namespace Reliability.Core.Ways.Search;

/// <summary>
/// Sets of outages in which each takes over much of the flow of another, or hands its own over to one.
/// </summary>
internal sealed class NearSets(Contingencies contingencies, OutagePairs pairs)
{
    private readonly ILookup<int, int> partners = pairs
        .Items.Concat(pairs.Items.Select(pair => (First: pair.Second, Second: pair.First)))
        .Distinct()
        .ToLookup(pair => pair.First, pair => pair.Second);

    /// <summary>
    /// The likeliest sets that add a partner to one of some smaller ones, and that have some least chance.
    /// </summary>
    public Contingency[] Extend(IEnumerable<Contingency> smaller, double leastChance, int mostSets)
    {
        IEnumerable<Contingency> larger =
            from set in smaller
            from partner in set.Outages.SelectMany(outage => partners[outage]).Except(set.Outages)
            select contingencies.Of([.. set.Outages, partner]);

        return
        [
            .. larger
                .Where(set => set.Chance >= leastChance)
                .DistinctBy(set => set.Outages, ArrayComparer<int>.Instance)
                .OrderByDescending(set => set.Chance)
                .Take(mostSets),
        ];
    }
}
