using System.Runtime.InteropServices;
using Reliability.Core.Model;

namespace Reliability.Core.Network;

/// <summary>Which buses are joined by lines in service, kept up to date as lines open.</summary>
internal sealed class Islands
{
    /// <summary>
    /// The island that is the largest with every line closed. When an island splits, the smaller side gets the new
    /// number.
    /// </summary>
    public const int Main = 0;

    private const int Unvisited = 0;
    private const int NoOtherSearch = -1;

    private readonly Line[] lines;
    private readonly AdjacentBus[][] neighbours;
    private readonly bool[] isOpen;

    // Every search has a new number, with which it marks the buses that it reaches. So no mark has to be wiped.
    private readonly int[] visitedBy;
    private int lastSearch;

    // The buses that the searches from the two ends of a line have reached.
    private readonly List<int> fromSide = [];
    private readonly List<int> toSide = [];

    public Islands(Grid grid)
    {
        lines = grid.Lines;
        neighbours = FindNeighbours(grid);
        isOpen = new bool[lines.Length];
        visitedBy = new int[grid.Buses.Length];
        Of = new int[grid.Buses.Length];
        foreach (int[] members in FindIslands().OrderByDescending(members => members.Length))
            AddIsland(members);
    }

    /// <summary>A separate workspace for the same network, of which no line may be open.</summary>
    public Islands(Islands intact)
    {
        lines = intact.lines;
        neighbours = intact.neighbours;
        isOpen = new bool[lines.Length];
        visitedBy = new int[intact.Of.Length];
        Of = [.. intact.Of];
        Count = intact.Count;
        Outside = [.. intact.Outside];
    }

    /// <summary>One of a bus's lines, and the bus at its other end.</summary>
    private readonly record struct AdjacentBus(int Line, int Bus);

    /// <summary>The island of each bus, from 0 to <see cref="Count"/> - 1.</summary>
    public int[] Of { get; }

    public int Count { get; private set; }

    /// <summary>The buses that are not in the <see cref="Main"/> island.</summary>
    public List<int> Outside { get; } = [];

    /// <summary>Changes whenever the islands do.</summary>
    public long Version { get; private set; }

    public int CountLinesAt(int bus) => neighbours[bus].Length;

    /// <summary>Opens a line that is known to leave its ends joined some other way.</summary>
    public void OpenLoop(int line) => isOpen[line] = true;

    /// <summary>Opens a line, and says whether that made a new island.</summary>
    /// <remarks>The search spreads from both ends in turn, so it costs only as much as the smaller side.</remarks>
    public bool Open(int line)
    {
        isOpen[line] = true;
        List<int>? cutOff = FindSideCutOffBy(lines[line]);
        if (cutOff is null)
            return false;
        AddIsland(CollectionsMarshal.AsSpan(cutOff));
        return true;
    }

    /// <summary>Closes the line that was opened last of those still open.</summary>
    public void Close(int line, bool madeIsland)
    {
        isOpen[line] = false;
        if (madeIsland)
            MergeNewestIslandInto(Math.Min(Of[lines[line].From], Of[lines[line].To]));
    }

    private static AdjacentBus[][] FindNeighbours(Grid grid)
    {
        List<AdjacentBus>[] ofBus = [.. grid.Buses.Select(_ => new List<AdjacentBus>())];
        foreach ((int index, Line line) in grid.Lines.Index())
        {
            ofBus[line.From].Add(new(index, line.To));
            ofBus[line.To].Add(new(index, line.From));
        }
        return [.. ofBus.Select(list => list.ToArray())];
    }

    /// <summary>The buses of each island of the intact network.</summary>
    private List<int[]> FindIslands()
    {
        List<int[]> islands = [];
        List<int> reached = [];
        for (int bus = 0; bus < visitedBy.Length; bus++)
        {
            if (visitedBy[bus] != Unvisited)
                continue;
            int search = StartSearch(reached, bus);
            for (int next = 0; next < reached.Count; next++)
                Spread(reached, next, search, NoOtherSearch);
            islands.Add([.. reached]);
        }
        return islands;
    }

    /// <summary>The buses on the smaller side of an open line, or null if its ends are still joined.</summary>
    private List<int>? FindSideCutOffBy(Line line)
    {
        bool hasTwoNumbersLeft = lastSearch <= int.MaxValue - 2;
        if (!hasTwoNumbersLeft)
        {
            Array.Clear(visitedBy);
            lastSearch = Unvisited;
        }

        int fromSearch = StartSearch(fromSide, line.From);
        int toSearch = StartSearch(toSide, line.To);
        for (int next = 0; ; next++)
        {
            if (next == fromSide.Count)
                return fromSide;
            if (Spread(fromSide, next, fromSearch, toSearch))
                return null;

            if (next == toSide.Count)
                return toSide;
            if (Spread(toSide, next, toSearch, fromSearch))
                return null;
        }
    }

    /// <summary>Starts a search at a bus, and returns its number.</summary>
    private int StartSearch(List<int> reached, int bus)
    {
        lastSearch++;
        visitedBy[bus] = lastSearch;
        reached.Clear();
        reached.Add(bus);
        return lastSearch;
    }

    /// <summary>Adds the unseen neighbours of one bus that a search has reached. True if it meets the other.</summary>
    private bool Spread(List<int> reached, int index, int search, int otherSearch)
    {
        foreach ((int line, int bus) in neighbours[reached[index]])
        {
            if (isOpen[line] || visitedBy[bus] == search)
                continue;
            if (visitedBy[bus] == otherSearch)
                return true;
            visitedBy[bus] = search;
            reached.Add(bus);
        }
        return false;
    }

    private void AddIsland(ReadOnlySpan<int> members)
    {
        int island = Count;
        foreach (int bus in members)
        {
            if (Of[bus] == Main && island != Main)
                Outside.Add(bus);
            Of[bus] = island;
        }
        Count++;
        Version++;
    }

    private void MergeNewestIslandInto(int island)
    {
        int newest = Count - 1;
        int stillOutside = 0;
        foreach (int bus in CollectionsMarshal.AsSpan(Outside))
        {
            if (Of[bus] == newest)
                Of[bus] = island;
            if (Of[bus] != Main)
                Outside[stillOutside++] = bus;
        }
        CollectionsMarshal.SetCount(Outside, stillOutside);
        Count--;
        Version++;
    }
}
