using System.Runtime.InteropServices;
using Reliability.Core.Model;

namespace Reliability.Core.Network;

/// <summary>Which buses are joined by lines in service, kept up to date as lines open.</summary>
internal sealed class Islands
{
    /// <summary>The island that is the largest with every line closed. Whatever splits off it is the smaller side.</summary>
    public const int Main = 0;

    // Each bus's lines, as (line, bus at the other end).
    private readonly (int Line, int Bus)[][] neighbours;
    private readonly Line[] lines;
    private readonly bool[] isOpen;
    private readonly int[] visited;
    private readonly List<int>[] frontiers =
    [
        [],
        [],
    ];
    private int search;

    public Islands(Grid grid)
    {
        lines = grid.Lines;
        List<(int, int)>[] lists = [.. grid.Buses.Select(_ => new List<(int, int)>())];
        for (int line = 0; line < lines.Length; line++)
        {
            lists[lines[line].From].Add((line, lines[line].To));
            lists[lines[line].To].Add((line, lines[line].From));
        }
        neighbours = [.. lists.Select(list => list.ToArray())];
        (isOpen, visited, Of) = (new bool[lines.Length], new int[lists.Length], new int[lists.Length]);

        List<int[]> found = [];
        for (int bus = 0; bus < visited.Length; bus++)
        {
            if (visited[bus] != 0)
                continue;
            List<int> members = StartSearch(0, bus);
            for (int i = 0; i < members.Count; i++)
                Spread(members, i, search);
            found.Add([.. members]);
        }
        foreach (int[] members in found.OrderByDescending(members => members.Length))
            AddIsland(members);
    }

    /// <summary>A separate workspace for the same network, of which no line may be open.</summary>
    public Islands(Islands intact)
    {
        (neighbours, lines, Of, Count, Outside) = (
            intact.neighbours,
            intact.lines,
            [.. intact.Of],
            intact.Count,
            [.. intact.Outside]
        );
        (isOpen, visited) = (new bool[lines.Length], new int[Of.Length]);
    }

    /// <summary>The buses that are not in the <see cref="Main"/> island.</summary>
    public List<int> Outside { get; } = [];

    /// <summary>Changes whenever the islands do.</summary>
    public long Version { get; private set; }

    /// <summary>The island of each bus, from 0 to <see cref="Count"/> - 1.</summary>
    public int[] Of { get; }

    public int Count { get; private set; }

    public ReadOnlySpan<(int Line, int Bus)> Neighbours(int bus) => neighbours[bus];

    /// <summary>Opens a line that is known to leave its ends joined some other way.</summary>
    public void OpenLoop(int line) => isOpen[line] = true;

    /// <summary>Opens a line, and says whether that made a new island.</summary>
    /// <remarks>The search spreads from both ends in turn, so it costs only as much as the smaller side.</remarks>
    public bool Open(int line)
    {
        isOpen[line] = true;
        if (search > int.MaxValue - 2)
        {
            Array.Clear(visited);
            search = 0;
        }
        StartSearch(0, lines[line].From);
        StartSearch(1, lines[line].To);
        for (int i = 0; ; i++)
        {
            for (int side = 0; side < 2; side++)
            {
                if (i == frontiers[side].Count)
                {
                    AddIsland(CollectionsMarshal.AsSpan(frontiers[side]));
                    return true;
                }
                if (Spread(frontiers[side], i, search - 1 + side, search - side))
                    return false;
            }
        }
    }

    /// <summary>Closes the line that was opened last of those still open.</summary>
    public void Close(int line, bool madeIsland)
    {
        isOpen[line] = false;
        if (!madeIsland)
            return;
        int rejoined = Math.Min(Of[lines[line].From], Of[lines[line].To]),
            kept = 0;
        (Count, Version) = (Count - 1, Version + 1);
        foreach (int bus in CollectionsMarshal.AsSpan(Outside))
        {
            Of[bus] = Of[bus] == Count ? rejoined : Of[bus];
            if (Of[bus] != Main)
                Outside[kept++] = bus;
        }
        CollectionsMarshal.SetCount(Outside, kept);
    }

    private void AddIsland(ReadOnlySpan<int> members)
    {
        foreach (int bus in members)
        {
            if (Of[bus] == Main && Count != Main)
                Outside.Add(bus);
            Of[bus] = Count;
        }
        (Count, Version) = (Count + 1, Version + 1);
    }

    private List<int> StartSearch(int side, int bus)
    {
        visited[bus] = ++search;
        frontiers[side].Clear();
        frontiers[side].Add(bus);
        return frontiers[side];
    }

    /// <summary>Adds the unseen neighbours of one member, unless it meets the other search.</summary>
    private bool Spread(List<int> members, int index, int mark, int otherMark = -1)
    {
        foreach ((int line, int bus) in neighbours[members[index]])
        {
            if (isOpen[line] || visited[bus] == mark)
                continue;
            if (visited[bus] == otherMark)
                return true;
            visited[bus] = mark;
            members.Add(bus);
        }
        return false;
    }
}
