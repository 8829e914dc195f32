using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>HasHelp is whether a link or a resource can add to the island or draw from it.</summary>
internal record struct IslandSum(double LoadMw, double SupplyMw, bool HasHelp)
{
    // Rounding can leave a trace of capacity where every unit is out.
    public readonly bool IsDark => SupplyMw < 1e-9 && !HasHelp;

    public readonly bool IsShort => LoadMw > SupplyMw;

    public readonly bool HasChoices => HasHelp || !IsDark && LoadMw > 0;
}

/// <summary>Each island's variables of the dispatch, and its load and supply in one hour.</summary>
internal sealed class IslandSums(SystemState state, Islands islands)
{
    private readonly Grid grid = state.Grid;
    private readonly DispatchLayout layout = state.Grid.Layout;
    private readonly IslandSum[] sums = new IslandSum[state.Grid.Buses.Length];
    private readonly List<Lanes> masks = [];
    private long masksVersion = -1;

    public int Count { get; private set; }

    /// <summary>The load of the islands with no supply at all.</summary>
    public double StrandedMw { get; private set; }

    public IslandSum this[int island] => sums[island];

    public IslandSum AtBus(int bus) => sums[islands.Of[bus]];

    /// <summary>A 1 for each variable that is in an island. That is also its balance row.</summary>
    public Lanes Mask(int island) => masks[island];

    /// <summary>By how much a dispatch exceeds an island's load.</summary>
    public double ExcessMw(int island, Lanes dispatchMw) => masks[island].Dot(dispatchMw) - sums[island].LoadMw;

    /// <param name="supplyMw">The capacity at each supply bus.</param>
    /// <param name="loadMw">The load of each load bus.</param>
    /// <param name="offers">The resources that take part.</param>
    public void Refresh(Lanes supplyMw, Lanes loadMw, Span<Offer> offers)
    {
        if (masksVersion != islands.Version)
            MakeMasks();
        for (int island = 0; island < Count; island++)
            sums[island] = new(loadMw.Dot(layout.Shed(masks[island])), supplyMw.Dot(masks[island]), false);
        for (int end = 0; end < 2 * grid.Links.Length; end++)
            sums[islands.Of[layout.BusOf[layout.FirstLink + end]]].HasHelp |= !state.IsLinkOut(end / 2);
        foreach (Offer offer in offers)
            sums[islands.Of[grid.ResourceBuses[offer.Resource]]].HasHelp = true;
        StrandedMw = 0;
        for (int island = 0; island < Count; island++)
            StrandedMw += sums[island].IsDark ? sums[island].LoadMw : 0;
    }

    private void MakeMasks()
    {
        (masksVersion, Count) = (islands.Version, islands.Count);
        while (masks.Count < Count)
            masks.Add(new(layout.Count));
        for (int island = 0; island < Count; island++)
            masks[island].Clear();
        for (int j = 0; j < layout.Count; j++)
            masks[islands.Of[layout.BusOf[j]]][j] = 1;
    }
}
