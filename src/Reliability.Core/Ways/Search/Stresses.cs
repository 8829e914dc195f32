using Reliability.Core.Network;
using Reliability.Core.Numerics;

namespace Reliability.Core.Ways.Search;

/// <summary>
/// The directions in which to probe a network. Each is made when it is first needed. Safe for many threads.
/// </summary>
/// <remarks>
/// What a line carries must go by the paths beside it when it is out, or when they are full. Those are relieved by the
/// units towards which it flows, in proportion to their distribution factors.
/// </remarks>
internal sealed class Stresses
{
    // A bus with less than this share of the highest price is left out.
    private const double LeastPrice = 0.05;

    private readonly GridMap map;
    private readonly FlowFactors? factors;
    private readonly Stress[]?[] ofLine;

    public Stresses(GridMap map, FlowFactors? factors)
    {
        this.map = map;
        this.factors = factors is { IsSound: true } ? factors : null;
        ofLine = new Stress[map.Grid.Lines.Length][];
        Hours = StressHours.Of(map);
        OfSystem = new(map, BusPrice.AllAtOne(map.Grid), Hours);
    }

    public (int Kind, int Hour)[] Hours { get; }

    /// <summary>Every bus alike.</summary>
    public Stress OfSystem { get; }

    /// <summary>Towards each end of a line. A link has none, since the pockets find what lies behind it.</summary>
    public Stress[] Of(int circuit)
    {
        if (map.IsLink(circuit) || factors is null)
            return [];

        ofLine[circuit] ??= Find(circuit, factors);
        return ofLine[circuit]!;
    }

    private Stress[] Find(int line, FlowFactors factors)
    {
        (int from, int to) = map.Ends[line];
        double[] angles = new double[map.Grid.Buses.Length];
        angles[from] = 1;
        angles[to] = -1;
        factors.Solve(angles, factors.NewFlows());

        int[] island =
        [
            .. Enumerable.Range(0, angles.Length).Where(bus => factors.Islands.Of[bus] == factors.Islands.Of[from]),
        ];
        BusPrice[][] directions = [Towards(island, angles), Towards(island, [.. angles.Select(angle => -angle)])];
        return [.. directions.Where(prices => prices.Length > 0).Select(prices => new Stress(map, prices, Hours))];
    }

    /// <summary>Prices that rise with the angle, from 0 at the units that would make up for the others.</summary>
    private BusPrice[] Towards(int[] island, double[] angles)
    {
        double highest = island.Max(bus => angles[bus]);
        double lowest = island.Min(bus => angles[bus]);
        double reference = MedianOfCapacity(island, angles) ?? lowest;
        bool isFlatAbove = highest - reference <= LeastPrice * (highest - lowest);
        if (isFlatAbove && map.Grid.Units.Length > OutageTail.FewMembers)
            return [];

        reference = isFlatAbove ? lowest : reference;
        IEnumerable<BusPrice> prices = island.Select(bus =>
            PriceOf(bus, (angles[bus] - reference) / (highest - reference))
        );
        return [.. prices.Where(price => price.OfSupply > LeastPrice)];

        static BusPrice PriceOf(int bus, double price) => new(bus, price, price);
    }

    private double? MedianOfCapacity(int[] island, double[] angles)
    {
        int[] suppliers = [.. island.Where(bus => map.UnitsAt[bus].Count > 0).OrderBy(bus => angles[bus])];
        if (suppliers.Length == 0)
            return null;

        double[] capacitiesMw = RandomStream.RunningSum(
            suppliers.Select(bus => map.UnitsAt[bus].Sum(unit => map.Grid.Units[unit].CapacityMw))
        );
        return angles[suppliers[RandomStream.IndexAt(capacitiesMw, point: 0.5)]];
    }
}
