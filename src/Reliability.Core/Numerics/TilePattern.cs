using Reliability.Core.Work;

namespace Reliability.Core.Numerics;

/// <summary>
/// The shape of a graph's <see cref="TiledMatrix{TTile, TVector}"/>: the slot in which each tile of the matrix and of
/// its factors is kept, and the order in which to eliminate the nodes, which is that of least degree.
/// </summary>
/// <remarks>
/// A node's diagonal tile has the node's number as its slot. The other tiles come in pairs, each next to the one across
/// the diagonal from it.
/// </remarks>
internal sealed class TilePattern
{
    private readonly Dictionary<(int Row, int Column), int> slots = [];

    public TilePattern(int nodes, IEnumerable<(int From, int To)> edges)
    {
        SlotCount = nodes;
        SortedSet<int>[] neighbours = [.. Enumerable.Range(0, nodes).Select(_ => new SortedSet<int>())];
        foreach ((int from, int to) in edges)
            Join(neighbours, from, to);

        Eliminations = EliminateByLeastDegree(neighbours);
        TileProducts = Eliminations.Sum(step => 1 + step.Later.Length + step.UpdatedSlots.Length);
    }

    /// <summary>A node that is joined to a pivot and is eliminated after it.</summary>
    /// <param name="Node">Its number.</param>
    /// <param name="SlotInRow">The slot of their tile in the pivot's row.</param>
    /// <param name="SlotInColumn">The slot of their tile in the pivot's column.</param>
    public readonly record struct Neighbour(int Node, int SlotInRow, int SlotInColumn);

    /// <summary>One step of a factorisation.</summary>
    /// <param name="Node">The pivot.</param>
    /// <param name="Later">Its neighbours that have yet to be eliminated.</param>
    /// <param name="UpdatedSlots">The slot of the tile of each pair of those neighbours, row by row.</param>
    public readonly record struct Elimination(int Node, Neighbour[] Later, int[] UpdatedSlots);

    /// <summary>One for each node, in the order in which they are done.</summary>
    public Elimination[] Eliminations { get; }

    public int SlotCount { get; private set; }

    /// <summary>How many products of two tiles a factorisation takes.</summary>
    public int TileProducts { get; }

    public int Slot(int row, int column) => row == column ? row : slots[(row, column)];

    private Elimination[] EliminateByLeastDegree(SortedSet<int>[] neighbours)
    {
        List<Elimination> eliminations = [];
        SortedSet<(int Degree, int Node)> waiting = [.. neighbours.Select((set, node) => (set.Count, node))];
        while (waiting.Count > 0)
        {
            Interruption.ThrowIfRequested();
            int pivot = waiting.Min.Node;
            waiting.Remove(waiting.Min);

            // The degrees of its neighbours will change, so they leave the queue and join it again.
            int[] later = [.. neighbours[pivot]];
            foreach (int node in later)
                waiting.Remove((neighbours[node].Count, node));
            eliminations.Add(Eliminate(neighbours, pivot, later));
            foreach (int node in later)
                waiting.Add((neighbours[node].Count, node));
        }
        return [.. eliminations];
    }

    /// <summary>Takes a pivot out of the graph, and joins each pair of its neighbours in its place.</summary>
    private Elimination Eliminate(SortedSet<int>[] neighbours, int pivot, int[] later)
    {
        List<int> updatedSlots = [];
        foreach (int row in later)
        {
            foreach (int column in later)
            {
                Join(neighbours, row, column);
                updatedSlots.Add(Slot(row, column));
            }
            neighbours[row].Remove(pivot);
        }
        Neighbour[] entries = [.. later.Select(node => new Neighbour(node, Slot(pivot, node), Slot(node, pivot)))];
        return new(pivot, entries, [.. updatedSlots]);
    }

    /// <summary>Makes two nodes neighbours and gives their two tiles slots, unless they have them already.</summary>
    private void Join(SortedSet<int>[] neighbours, int first, int second)
    {
        if (first == second || neighbours[first].Contains(second))
            return;
        neighbours[first].Add(second);
        neighbours[second].Add(first);
        slots[(first, second)] = SlotCount;
        slots[(second, first)] = SlotCount + 1;
        SlotCount += 2;
    }
}
