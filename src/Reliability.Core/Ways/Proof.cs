using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;

namespace Reliability.Core.Ways;

/// <summary>
/// A set of prices with all the equipment that it covers. It makes a <see cref="Way"/> for any outages of that
/// equipment.
/// </summary>
internal sealed class Proof
{
    // Prices that agree to so many steps of 1 are the same proof.
    private const int PriceSteps = 50;

    // As one of many members, a store is worth about what it can keep up for so many hours.
    private const double HoursOfPeak = 4;

    private const double ShareOfTopPriceThatSheds = 0.99;

    private readonly GridMap map;
    private readonly Grid grid;
    private readonly IReadOnlyDictionary<int, double> circuitsMw;

    // What each cause would take from the units and the resources on its own.
    private readonly Dictionary<int, Exposure> exposures = [];
    private readonly Way withNothingOut;

    /// <param name="map">The grid.</param>
    /// <param name="prices">The buses whose prices are not 0, in order.</param>
    /// <param name="circuitsMw">What each circuit that is known to lead to them can bring, at those prices.</param>
    public Proof(GridMap map, IReadOnlyList<BusPrice> prices, IReadOnlyDictionary<int, double> circuitsMw)
    {
        this.map = map;
        this.circuitsMw = circuitsMw;
        grid = map.Grid;
        withNothingOut = Sum(prices);
        PeakLoadMw = prices.Sum(price => Math.Max(0, price.OfLoad) * map.PeakLoadsMw[price.Bus]);

        foreach (int cause in circuitsMw.Keys.SelectMany(circuit => map.CausesOfCircuit[circuit]))
            exposures[cause] = new(cause, CircuitsTakenMw(cause, alreadyDown: []));

        Exposure[] harmful = [.. exposures.Values.Where(cause => cause.Mw > 0).OrderBy(cause => cause.Component)];
        Random = [.. harmful.Where(cause => grid.Components[cause.Component].Outage is not null)];
        Planned = [.. harmful.Where(cause => !grid.Components[cause.Component].Schedule.IsEmpty)];
    }

    /// <summary>The random causes that take something, and what each takes on its own.</summary>
    public Exposure[] Random { get; }

    public Exposure[] Planned { get; }

    /// <summary>No load that it prices is above this.</summary>
    public double PeakLoadMw { get; }

    /// <summary>The way that needs some components down.</summary>
    /// <param name="down">Those components, random or planned.</param>
    /// <param name="members">The random causes that are left to chance.</param>
    /// <param name="carriedMw">What the circuits that the proof does not list can bring.</param>
    public Way With(int[] down, Exposure[] members, double carriedMw)
    {
        int[] sorted = [.. down.Order()];
        int[] resourcesOut = [.. sorted.Select(cause => grid.Components[cause].Resource).OfType<int>()];
        double takenMw = sorted.Select(TakenFromMarginMw).Sum();
        return withNothingOut with
        {
            Key = sorted.Aggregate(withNothingOut.Key, (key, cause) => RandomStream.Child(key, (ulong)cause)),
            Outages = new([.. sorted.Where(cause => grid.Components[cause].Outage is not null)], members),
            Planned = [.. sorted.Where(cause => grid.Components[cause].Outage is null)],
            Maintenance = [.. Planned.Select(plan => plan with { Mw = TakenMw(plan.Component, sorted) })],
            FirmMw = withNothingOut.FirmMw + carriedMw - takenMw,
            Reserves = [.. withNothingOut.Reserves.Where(reserve => !resourcesOut.Contains(reserve.Resource))],
        };

        double TakenFromMarginMw(int cause, int before) =>
            grid.Components[cause].Resource is null ? TakenMw(cause, sorted.AsSpan(0, before)) : 0;
    }

    /// <summary>Those of some causes that take anything while some others are down, with what they then take.</summary>
    public Exposure[] StillTaking(Exposure[] causes, int[] down) =>
        down.Length == 0
            ? causes
            :
            [
                .. causes
                    .Select(cause => cause with { Mw = TakenMw(cause.Component, down) })
                    .Where(cause => cause.Mw > 0),
            ];

    /// <summary>What a cause takes that some others have not taken already.</summary>
    public double TakenMw(int component, ReadOnlySpan<int> alreadyDown)
    {
        Component cause = grid.Components[component];
        if (cause.IsTransmission)
            return CircuitsTakenMw(component, alreadyDown);

        double mostOfOthersMw = 0;
        foreach (int other in alreadyDown)
        {
            if (cause.IsGeneration && grid.Components[other].Unit == cause.Unit)
                mostOfOthersMw = Math.Max(mostOfOthersMw, exposures.GetValueOrDefault(other).Mw);
        }

        return Math.Max(0, exposures.GetValueOrDefault(component).Mw - mostOfOthersMw);
    }

    private double CircuitsTakenMw(int component, ReadOnlySpan<int> alreadyDown)
    {
        double takenMw = 0;
        foreach (int circuit in grid.Components[component].Lines)
        {
            bool isOut = false;
            foreach (int other in alreadyDown)
                isOut |= grid.Components[other].Lines.Contains(circuit);

            takenMw += isOut ? 0 : circuitsMw.GetValueOrDefault(circuit);
        }

        return takenMw;
    }

    private Way Sum(IReadOnlyList<BusPrice> prices)
    {
        double[] loadsMw = new double[map.SeriesCount];
        double[] suppliesMw = new double[map.SeriesCount];
        List<Reserve> reserves = [];
        double firmMw = circuitsMw.Values.Sum();
        foreach (BusPrice price in prices)
        {
            double peakMw = grid.PeakLoadMw[price.Bus];
            loadsMw[grid.LoadSeries[price.Bus]] += peakMw * (peakMw > 0 ? price.OfLoad : price.OfSupply);
            firmMw += AddUnits(price, suppliesMw);
            AddReserves(price, reserves);
        }

        return new()
        {
            Key = KeyOf(grid, prices),
            Outages = WayOutages.None,
            Planned = [],
            Maintenance = [],
            FirmMw = firmMw,
            Loads = SeriesTerm.Of(loadsMw),
            Supplies = SeriesTerm.Of(suppliesMw),
            Reserves = [.. reserves],
            ShedBuses = DearestLoads(prices),
        };
    }

    /// <summary>Adds a bus's variable units to their series, and returns its firm capacity.</summary>
    private double AddUnits(BusPrice price, double[] suppliesMw)
    {
        double firmMw = 0;
        foreach (int number in map.UnitsAt[price.Bus])
        {
            Unit unit = grid.Units[number];
            double worth = price.OfSupply * map.UsableShares[number];
            if (unit.IsFirm)
                firmMw += worth * unit.CapacityMw;
            else
                suppliesMw[unit.Series] += worth * unit.CapacityMw;

            foreach (int cause in grid.CausesOfUnit[number])
                exposures[cause] = new(cause, worth * grid.Components[cause].LostMw, IsVariable: !unit.IsFirm);
        }

        return firmMw;
    }

    private void AddReserves(BusPrice price, List<Reserve> reserves)
    {
        foreach (int resource in map.ResourcesAt[price.Bus])
        {
            Reserve reserve = Reserve.Of(grid, resource, price.OfSupply);
            if (reserve.Mw > 0)
                reserves.Add(reserve);

            foreach (int cause in map.CausesOfResource[resource])
                exposures[cause] = new(cause, Math.Min(reserve.Mw, reserve.Mwh / HoursOfPeak));
        }
    }

    private int[] DearestLoads(IReadOnlyList<BusPrice> prices)
    {
        BusPrice[] loads = [.. prices.Where(price => map.PeakLoadsMw[price.Bus] > 0)];
        double topPrice = loads.Length == 0 ? 0 : loads.Max(price => price.OfLoad);
        double leastPrice = topPrice - (1 - ShareOfTopPriceThatSheds) * Math.Abs(topPrice);
        return [.. loads.Where(price => price.OfLoad >= leastPrice).Select(price => price.Bus)];
    }

    /// <summary>A bus with no load and no supply does not count, since a solver leaves it unpriced.</summary>
    public static ulong KeyOf(Grid grid, IReadOnlyList<BusPrice> prices)
    {
        ulong key = 0;
        foreach (BusPrice price in prices)
        {
            double ofSupply = grid.Layout.SupplyOfBus[price.Bus] >= 0 ? price.OfSupply : 0;
            double ofLoad = grid.Layout.ShedOfBus[price.Bus] >= 0 ? price.OfLoad : 0;
            long steps = (long)Math.Round(PriceSteps * (ofSupply + ofLoad));
            if (steps != 0)
                key = RandomStream.Child(RandomStream.Child(key, (ulong)price.Bus), (ulong)steps);
        }

        return key;
    }
}
