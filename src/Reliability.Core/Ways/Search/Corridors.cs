using Reliability.Core.Work;

namespace Reliability.Core.Ways.Search;

/// <summary>The network as a graph, in which all the circuits between two buses are one corridor.</summary>
internal sealed class Corridors
{
    private const int Unreached = -1;

    private readonly List<(int Corridor, int Bus)>[] neighbours;

    // Every search has a new number, with which it marks the buses that it reaches.
    private readonly int[] marks;
    private readonly int[] arrivals;
    private int lastMark;

    public Corridors(GridMap map)
    {
        IEnumerable<(int From, int To)> pairs = map.Ends.Select(ends =>
            (Math.Min(ends.From, ends.To), Math.Max(ends.From, ends.To))
        );
        Ends = [.. pairs.Where(ends => ends.From != ends.To).Distinct()];
        neighbours = [.. map.Grid.Buses.Select(_ => new List<(int, int)>())];
        foreach ((int corridor, (int from, int to)) in Ends.Index())
        {
            neighbours[from].Add((corridor, to));
            neighbours[to].Add((corridor, from));
        }

        marks = new int[neighbours.Length];
        arrivals = new int[neighbours.Length];
    }

    public (int From, int To)[] Ends { get; }

    public int BusCount => neighbours.Length;

    /// <summary>
    /// The buses of each island in the order of a breadth-first search, each with the corridor by which it was reached.
    /// That of an island's first bus is negative.
    /// </summary>
    public List<(int Bus, int Arrival)[]> SpanningTrees()
    {
        int mark = ++lastMark;
        List<(int Bus, int Arrival)[]> trees = [];
        for (int root = 0; root < BusCount; root++)
        {
            if (marks[root] == mark)
                continue;

            List<int> reached = Start(root, mark);
            for (int next = 0; next < reached.Count; next++)
                Spread(reached, next, mark, cut: []);

            trees.Add([.. reached.Select(bus => (bus, arrivals[bus]))]);
        }

        return trees;
    }

    /// <summary>The corridors of a shortest path between a corridor's ends that avoids it. There must be one.</summary>
    public IEnumerable<int> Detour(int corridor)
    {
        (int from, int to) = Ends[corridor];
        int mark = ++lastMark;
        int[] avoided = [corridor];
        List<int> reached = Start(from, mark);
        for (int next = 0; marks[to] != mark; next++)
            Spread(reached, next, mark, avoided);

        List<int> path = [];
        for (int bus = to; bus != from; bus = OtherEnd(arrivals[bus], bus))
            path.Add(arrivals[bus]);

        return path;
    }

    /// <summary>The buses on the smaller side of a cut that has no corridor to spare, in order.</summary>
    /// <remarks>The search spreads from both sides in turn, so it costs only as much as the smaller one.</remarks>
    public int[] SmallerSide(int[] cut)
    {
        Interruption.ThrowIfRequested();
        int fromMark = ++lastMark;
        int toMark = ++lastMark;
        List<int> fromSide = Start(Ends[cut[0]].From, fromMark);
        List<int> toSide = Start(Ends[cut[0]].To, toMark);
        int next = 0;
        while (next < fromSide.Count && next < toSide.Count)
        {
            Spread(fromSide, next, fromMark, cut);
            Spread(toSide, next, toMark, cut);
            next++;
        }

        return [.. (next == fromSide.Count ? fromSide : toSide).Order()];
    }

    public int OtherEnd(int corridor, int bus) => Ends[corridor].From == bus ? Ends[corridor].To : Ends[corridor].From;

    private List<int> Start(int bus, int mark)
    {
        marks[bus] = mark;
        arrivals[bus] = Unreached;
        return [bus];
    }

    private void Spread(List<int> reached, int index, int mark, int[] cut)
    {
        foreach ((int corridor, int bus) in neighbours[reached[index]])
        {
            if (marks[bus] == mark || cut.Contains(corridor))
                continue;

            marks[bus] = mark;
            arrivals[bus] = corridor;
            reached.Add(bus);
        }
    }
}
