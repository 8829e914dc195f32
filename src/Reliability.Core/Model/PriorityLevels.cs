namespace Reliability.Core.Model;

/// <summary>The order in which a grid's load buses are shed.</summary>
internal static class PriorityLevels
{
    /// <summary>The load buses grouped by priority, in the order in which they are shed.</summary>
    public static int[][] LowestFirst(Grid grid)
    {
        IEnumerable<IGrouping<int, int>> byPriority = grid.LoadBuses.GroupBy(bus => grid.Buses[bus].Priority);
        return [.. byPriority.OrderBy(buses => buses.Key).Select(buses => buses.ToArray())];
    }
}
