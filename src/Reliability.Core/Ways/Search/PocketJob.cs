using Reliability.Core.Work;

namespace Reliability.Core.Ways.Search;

/// <summary>
/// Scores pockets, with no power flow: each sheds what its units and the circuits into it cannot cover.
/// </summary>
internal sealed record PocketJob(KnownWays Known, IReadOnlyList<Pocket> Pockets) : WayJob(Known)
{
    protected override void Search(int item, WayCollector collector)
    {
        int[] buses = Pockets[item].Members;
        BusPrice[] prices = [.. buses.Select(bus => new BusPrice(bus, OfSupply: 1, OfLoad: 1))];
        collector.Meter.Add(WayCost.OfProof(buses.Length));
        collector.Add(new(Known.Map, prices, ImportsMw(buses)), down: [], carriedMw: 0);
    }

    /// <summary>
    /// What each circuit into some buses can bring. One with no rating can bring more than they ever need.
    /// </summary>
    private Dictionary<int, double> ImportsMw(int[] buses)
    {
        GridMap map = Known.Map;
        double ampleMw = 1 + buses.Sum(bus => map.PeakLoadsMw[bus]);
        Dictionary<int, double> importsMw = [];
        foreach (int bus in buses)
        {
            foreach (int circuit in map.CircuitsAt[bus])
            {
                if (Array.BinarySearch(buses, map.OtherEnd(circuit, bus)) < 0)
                    importsMw[circuit] = Math.Min(ampleMw, map.MostImportMw(circuit, bus));
            }
        }

        return importsMw;
    }
}
