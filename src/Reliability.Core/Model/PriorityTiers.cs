namespace Reliability.Core.Model;

internal static class PriorityTiers
{
    /// <summary>The load buses grouped by priority, in the order in which they are shed.</summary>
    public static int[][] LowestFirst(Grid grid) =>
        [
            .. grid
                .LoadBuses.GroupBy(bus => grid.Buses[bus].Priority)
                .OrderBy(tier => tier.Key)
                .Select(tier => tier.ToArray()),
        ];
}
