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
        collector.Add(new(Known.Map, prices, ImportsMw(Pockets[item], buses)), down: [], carriedMw: 0);
    }

    /// <summary>
    /// What each circuit into some buses can bring. One with no rating can bring more than they ever need.
    /// </summary>
    private Dictionary<int, double> ImportsMw(Pocket pocket, int[] members)
    {
        GridMap map = Known.Map;
        double ampleMw = 1 + members.Sum(bus => map.PeakLoadsMw[bus]);
        Dictionary<int, double> importsMw = [];

        // The rest of an island has the same border as the few buses that it lacks.
        foreach (int bus in pocket.Buses)
        {
            foreach (int circuit in map.CircuitsAt[bus])
            {
                int other = map.OtherEnd(circuit, bus);
                int inner = pocket.Island is null ? bus : other;
                if (Array.BinarySearch(pocket.Buses, other) < 0 && Array.BinarySearch(members, inner) >= 0)
                    importsMw[circuit] = Math.Min(ampleMw, map.MostImportMw(circuit, inner));
            }
        }

        return importsMw;
    }
}
