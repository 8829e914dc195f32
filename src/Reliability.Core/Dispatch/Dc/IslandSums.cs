using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>Each island's variables of the dispatch, and its load and supply in one hour.</summary>
internal sealed class IslandSums(SystemState state, Islands islands)
{
    private const long NoVersion = -1;

    private readonly Grid grid = state.Grid;
    private readonly DispatchLayout layout = state.Grid.Layout;
    private readonly IslandSum[] sums = new IslandSum[state.Grid.Buses.Length];
    private readonly List<Lanes> masks = [];
    private long masksVersion = NoVersion;

    public int Count { get; private set; }

    /// <summary>The load of the islands with no supply at all.</summary>
    public double StrandedMw { get; private set; }

    public IslandSum this[int island] => sums[island];

    public IslandSum AtBus(int bus) => sums[islands.Of[bus]];

    /// <summary>A 1 for each variable that is in an island. That is also its balance row.</summary>
    public Lanes Mask(int island) => masks[island];

    /// <summary>By how much a dispatch exceeds an island's load.</summary>
    public double ExcessMw(int island, Lanes dispatchMw) => masks[island].Dot(dispatchMw) - sums[island].LoadMw;

    /// <summary>Takes the sums of a new hour or state.</summary>
    /// <param name="supplyMw">The capacity at each supply bus.</param>
    /// <param name="loadMw">The load of each load bus.</param>
    /// <param name="offers">The resources that take part.</param>
    public void Refresh(Lanes supplyMw, Lanes loadMw, Span<Offer> offers)
    {
        if (masksVersion != islands.Version)
            MakeMasks();
        for (int island = 0; island < Count; island++)
        {
            Lanes mask = masks[island];
            sums[island] = new(loadMw.Dot(layout.Shed(mask)), supplyMw.Dot(mask), HasHelp: false);
        }

        for (int link = 0; link < grid.Links.Length; link++)
        {
            if (state.IsLinkOut(link))
                continue;
            NoteHelpAt(grid.Links[link].From);
            NoteHelpAt(grid.Links[link].To);
        }
        foreach (Offer offer in offers)
            NoteHelpAt(grid.ResourceBuses[offer.Resource]);

        StrandedMw = 0;
        for (int island = 0; island < Count; island++)
            StrandedMw += sums[island].IsDark ? sums[island].LoadMw : 0;
    }

    private void NoteHelpAt(int bus) => sums[islands.Of[bus]].HasHelp = true;

    private void MakeMasks()
    {
        masksVersion = islands.Version;
        Count = islands.Count;
        while (masks.Count < Count)
            masks.Add(new(layout.Count));
        for (int island = 0; island < Count; island++)
            masks[island].Clear();
        for (int variable = 0; variable < layout.Count; variable++)
        {
            int island = islands.Of[layout.BusOf[variable]];
            masks[island][variable] = 1;
        }
    }
}
