using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;

namespace Reliability.Core.Ways.Search;

/// <summary>Lists the pockets of a network, in stages from those that are likeliest to matter.</summary>
internal sealed class Pockets
{
    private readonly GridMap map;
    private readonly Corridors corridors;
    private readonly int[][] islandOfBus;
    private readonly HashSet<int[]> listed = new(ArrayComparer<int>.Instance);

    // The rest of an island misses a pocket only if that has more supply than this.
    private readonly double notableSupplyMw;

    private Pockets(GridMap map)
    {
        this.map = map;
        corridors = new(map);
        islandOfBus = new int[corridors.BusCount][];
        foreach (
            int[] island in corridors.SpanningTrees().Select(tree => tree.Select(step => step.Bus).Order().ToArray())
        )
        {
            foreach (int bus in island)
                islandOfBus[bus] = island;
        }

        Grid grid = map.Grid;
        Exposure[] units = [.. grid.Units.Select((unit, index) => new Exposure(index, unit.CapacityMw))];
        bool areFew = units.Length <= OutageTail.FewMembers;
        notableSupplyMw = areFew ? 0 : WayCollector.LargeInDeviations * WayCollector.DeviationMw(grid, units);
    }

    /// <summary>The whole system, as the one pocket of a copper plate.</summary>
    public static Pocket Whole(Grid grid) => new([.. Enumerable.Range(0, grid.Buses.Length)]);

    /// <summary>
    /// The islands; what hangs on one corridor; each bus and area, and what hangs on two; then on three.
    /// </summary>
    public static IEnumerable<Pocket[]> InStages(GridMap map)
    {
        Pockets pockets = new(map);
        SmallCuts cuts = new(pockets.corridors);
        IEnumerable<int[]> buses = Enumerable.Range(0, map.Grid.Buses.Length).Select(bus => new[] { bus });
        IEnumerable<int[]> groups = map
            .Grid.Groups.Where(group => group.Kind != GroupKind.Tier)
            .Select(group => group.Buses);

        yield return pockets.BothSidesOf(pockets.islandOfBus.Distinct());
        yield return pockets.BothSidesOf(cuts.OfOne().Select(pockets.corridors.SmallerSide));
        yield return pockets.BothSidesOf([.. buses, .. groups, .. cuts.OfTwo().Select(pockets.corridors.SmallerSide)]);
        yield return pockets.BothSidesOf(cuts.OfThree().Select(pockets.corridors.SmallerSide));
    }

    private Pocket[] BothSidesOf(IEnumerable<int[]> sides)
    {
        List<Pocket> pockets = [];
        foreach (int[] side in sides.Where(listed.Add))
        {
            if (side.Any(bus => map.PeakLoadsMw[bus] > 0))
                pockets.Add(new(side));

            int[] island = islandOfBus[side[0]];
            if (side.Length < island.Length && side.Sum(SupplyMw) > notableSupplyMw)
                pockets.Add(new(side, island));
        }

        return [.. pockets];
    }

    private double SupplyMw(int bus)
    {
        Grid grid = map.Grid;
        double unitsMw = map.UnitsAt[bus].Sum(unit => grid.Units[unit].CapacityMw);
        double resourcesMw = map.ResourcesAt[bus].Sum(resource => Reserve.Of(grid, resource, price: 1).Mw);
        return unitsMw + resourcesMw + Math.Max(0, -grid.PeakLoadMw[bus]);
    }
}
