using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Work;

namespace Reliability.Core.Ways.Search;

/// <summary>Reads a way to fail from the duals of a state that sheds load.</summary>
/// <remarks>
/// On a lossless network the least shed is convex in the loads and the capacities, so its tangent proves that much shed
/// in any other hour, with any other units out. On an AC network the tangent is only a guide.
/// </remarks>
internal sealed class DualReader(Probe probe, WayCollector collector)
{
    /// <summary>Less shed than this is not worth a way, and an outage that adds less is no cause of it.</summary>
    public const double LeastShedMw = 1e-3;

    // Prices that differ by less than the first are the same. A rise by more than the second is a new shortage.
    private const double SamePrice = 0.02;
    private const double NotablePriceRise = 0.1;

    private readonly GridMap map = collector.Known.Map;
    private readonly Grid grid = collector.Known.Grid;

    /// <summary>Whether a link's outage is linear in the prices, which needs the prices of both its ends.</summary>
    public static bool IsPricedLink(GridMap map, int circuit) =>
        map.IsLink(circuit) && HasPrice(map, map.Ends[circuit].From) && HasPrice(map, map.Ends[circuit].To);

    /// <summary>Adds the way of the probe's state, which is left as it was.</summary>
    /// <param name="needed">The outages that the way needs. No other line may be out.</param>
    public void Learn(int[] needed)
    {
        probe.Switch(needed, isDown: false);
        double otherShedMw = needed.Length == 0 ? 0 : probe.ShedMw();
        BusPrice[]? otherPrices = otherShedMw > LeastShedMw ? probe.ReadPrices() : null;

        probe.Switch(needed, isDown: true);
        double shedMw = probe.ShedMw();
        if (shedMw <= LeastShedMw)
            return;

        BusPrice[] prices = probe.ReadPrices();
        bool isNewShortage = otherPrices is null || prices.Any(own => Rise(own, otherPrices) > NotablePriceRise);
        if (isNewShortage && otherPrices is not null && Contains(prices, otherPrices))
        {
            // A shortage elsewhere has nothing to do with these outages, and is taken out of the proof.
            BusPrice[] own = [.. prices.Where(price => IsZero(otherPrices[price.Bus]))];
            if (!Borders(own, otherPrices))
            {
                Add(ProofOf(own), needed, shedMw - otherShedMw);
                return;
            }
        }

        Proof proof = ProofOf(prices);
        if (isNewShortage || IsLargeAmong(proof.Random, shedMw - otherShedMw))
            Add(proof, needed, shedMw);
    }

    private static bool HasPrice(GridMap map, int bus) =>
        map.Grid.Layout.SupplyOfBus[bus] >= 0 || map.Grid.Layout.ShedOfBus[bus] >= 0;

    private static double Rise(BusPrice own, BusPrice[] others) => own.OfLoad - others[own.Bus].OfLoad;

    private static bool IsZero(BusPrice price) => price.OfSupply < SamePrice && Math.Abs(price.OfLoad) < SamePrice;

    /// <summary>Whether every bus that has a price among the others has the same one still.</summary>
    private static bool Contains(BusPrice[] prices, BusPrice[] others) =>
        prices.All(own => IsZero(others[own.Bus]) || Math.Abs(Rise(own, others)) < SamePrice);

    /// <summary>
    /// Whether a bus of one shortage is next to a bus of another, or has only unpriced buses between.
    /// </summary>
    private bool Borders(BusPrice[] own, BusPrice[] others)
    {
        List<int> reached = [.. own.Where(price => !IsZero(price)).Select(price => price.Bus)];
        HashSet<int> seen = [.. reached];
        for (int next = 0; next < reached.Count; next++)
        {
            foreach (int bus in map.CircuitsAt[reached[next]].Select(circuit => map.OtherEnd(circuit, reached[next])))
            {
                if (!IsZero(others[bus]))
                    return true;

                if (!HasPrice(map, bus) && seen.Add(bus))
                    reached.Add(bus);
            }
        }

        return false;
    }

    /// <summary>An outage that is small among many members is met often enough at its true rate.</summary>
    private bool IsLargeAmong(Exposure[] members, double addedMw) =>
        members.Length <= OutageTail.FewMembers
        || addedMw > WayCollector.LargeInDeviations * WayCollector.DeviationMw(grid, members);

    /// <summary>What the lines bring is whatever makes the proof give just the shed that was found.</summary>
    private void Add(Proof proof, int[] needed, double shedMw)
    {
        Way withoutLines = proof.With(needed, proof.StillTaking(proof.Random, needed), carriedMw: 0);
        collector.Add(
            proof,
            needed,
            carriedMw: withoutLines.ShedMw(probe.YearKind, probe.Hour, probe.DownShares) - shedMw
        );
    }

    private Proof ProofOf(IEnumerable<BusPrice> prices)
    {
        BusPrice[] priced = [.. prices.Where(price => price.OfSupply != 0 || price.OfLoad != 0)];
        Dictionary<int, double> priceOfBus = priced.ToDictionary(price => price.Bus, price => price.OfSupply);
        Dictionary<int, double> linksMw = [];
        for (int circuit = grid.Lines.Length; circuit < map.Ends.Length; circuit++)
        {
            (int from, int to) = map.Ends[circuit];
            double rise = priceOfBus.GetValueOrDefault(to) - priceOfBus.GetValueOrDefault(from);
            double broughtMw = Math.Abs(rise) * map.MostImportMw(circuit, rise > 0 ? to : from);
            if (Math.Abs(rise) > SamePrice && IsPricedLink(map, circuit))
                linksMw[circuit] = Math.Min(broughtMw, map.TotalPeakMw);
        }

        collector.Meter.Add(WayCost.OfProof(priced.Length));
        return new(map, priced, linksMw);
    }
}
