namespace Reliability.Core.Numerics;

/// <summary>Where the blocks of a graph's matrix and of its factors are kept, and the order of least degree in which to eliminate them.</summary>
/// <remarks>A node's own block has the node's number as its slot. The others come in pairs, each next to its transpose's.</remarks>
internal sealed class BlockPattern
{
    private readonly Dictionary<(int Row, int Column), int> slots = [];

    public BlockPattern(int nodes, IEnumerable<(int From, int To)> edges)
    {
        Slots = nodes;
        SortedSet<int>[] neighbours = [.. Enumerable.Range(0, nodes).Select(_ => new SortedSet<int>())];
        foreach ((int from, int to) in edges)
            Join(from, to);

        List<Pivot> pivots = [];
        SortedSet<(int Degree, int Node)> waiting = [.. neighbours.Select((set, node) => (set.Count, node))];
        while (waiting.Count > 0)
        {
            int pivot = waiting.Min.Node;
            int[] later = [.. neighbours[pivot]];
            waiting.Remove(waiting.Min);
            Array.ForEach(later, node => waiting.Remove((neighbours[node].Count, node)));
            int[] updates = [.. later.SelectMany(row => later.Select(column => Join(row, column)))];
            foreach (int node in later)
            {
                neighbours[node].Remove(pivot);
                waiting.Add((neighbours[node].Count, node));
            }
            pivots.Add(
                new(pivot, [.. later.Select(node => new Entry(node, Slot(pivot, node), Slot(node, pivot)))], updates)
            );
        }
        Pivots = [.. pivots];
        Products = pivots.Sum(pivot => 1 + pivot.Later.Length + pivot.Updates.Length);

        int Join(int a, int b)
        {
            if (a != b && neighbours[a].Add(b) && neighbours[b].Add(a))
                (slots[(a, b)], slots[(b, a)], Slots) = (Slots, Slots + 1, Slots + 2);
            return Slot(a, b);
        }
    }

    /// <summary>A node that is eliminated after a pivot, with the slots of their blocks in the pivot's row and in its column.</summary>
    public readonly record struct Entry(int Node, int InRow, int InColumn);

    /// <summary>One step of the elimination. It updates the block of each pair of later nodes, row by row.</summary>
    public readonly record struct Pivot(int Node, Entry[] Later, int[] Updates);

    public Pivot[] Pivots { get; }

    public int Slots { get; private set; }

    /// <summary>The products of blocks that a factorisation takes.</summary>
    public int Products { get; }

    public int Slot(int row, int column) => row == column ? row : slots[(row, column)];
}
