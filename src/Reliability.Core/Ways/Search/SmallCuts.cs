using Reliability.Core.Numerics;

namespace Reliability.Core.Ways.Search;

/// <summary>Lists the sets of one, two and three corridors that split a network, and have none to spare.</summary>
/// <remarks>
/// Each corridor outside a spanning tree closes one loop, and gets a random label. A corridor of the tree gets the
/// exclusive or of the labels of the loops through it. Every loop crosses a cut an even number of times, so the labels
/// of a cut cancel, and those of any other set all but surely do not. The idea is Pritchard and Thurimella's.
/// </remarks>
internal sealed class SmallCuts
{
    // A long chain of corridors has very many cuts. Each corridor is paired with no more than so many of the others.
    private const int MostAlike = 12;
    private const int MostAlikeInTriples = 4;

    private readonly Corridors corridors;
    private readonly ulong[] labels;

    // Any two corridors with the same label are a cut.
    private readonly Dictionary<ulong, int[]> alike;

    public SmallCuts(Corridors corridors)
    {
        this.corridors = corridors;
        labels = Label(corridors);
        IEnumerable<int> inLoops = Enumerable.Range(0, labels.Length).Where(corridor => labels[corridor] != 0);
        alike = inLoops.GroupBy(corridor => labels[corridor]).ToDictionary(same => same.Key, same => same.ToArray());
    }

    public IEnumerable<int[]> OfOne() =>
        Enumerable
            .Range(0, labels.Length)
            .Where(corridor => labels[corridor] == 0)
            .Select(corridor => new[] { corridor });

    /// <summary>In a long chain, the pairs are those of its first corridors with all the others.</summary>
    public IEnumerable<int[]> OfTwo() =>
        from same in alike.Values
        from first in Enumerable.Range(0, Math.Min(same.Length, MostAlike))
        from second in same.Skip(first + 1)
        select new[] { same[first], second };

    public IEnumerable<int[]> OfThree() =>
        from triple in TriplesOfLabels()
        from first in alike[triple[0]].Take(MostAlikeInTriples)
        from second in alike[triple[1]].Take(MostAlikeInTriples)
        from third in alike[triple[2]].Take(MostAlikeInTriples)
        select new[] { first, second, third };

    private static ulong[] Label(Corridors corridors)
    {
        (int Bus, int Arrival)[] forest = [.. corridors.SpanningTrees().SelectMany(tree => tree)];
        HashSet<int> inTree = [.. forest.Select(step => step.Arrival)];
        ulong[] labels = new ulong[corridors.Ends.Length];
        ulong[] loopsAtBus = new ulong[corridors.BusCount];
        foreach ((int corridor, (int from, int to)) in corridors.Ends.Index())
        {
            labels[corridor] = inTree.Contains(corridor) ? 0 : RandomStream.Child(parent: 0, (ulong)corridor);
            loopsAtBus[from] ^= labels[corridor];
            loopsAtBus[to] ^= labels[corridor];
        }

        // From the leaves inward, the loops that end below a corridor and not in pairs go through it.
        foreach ((int bus, int arrival) in forest.Reverse().Where(step => step.Arrival >= 0))
        {
            labels[arrival] = loopsAtBus[bus];
            loopsAtBus[corridors.OtherEnd(arrival, bus)] ^= loopsAtBus[bus];
        }

        return labels;
    }

    /// <summary>
    /// Any loop through one corridor of a cut of three holds a second, and the two labels give the third.
    /// </summary>
    private IEnumerable<ulong[]> TriplesOfLabels()
    {
        HashSet<ulong[]> seen = new(ArrayComparer<ulong>.Instance);
        foreach ((ulong first, int[] same) in alike)
        {
            foreach (ulong second in corridors.Detour(same[0]).Select(corridor => labels[corridor]))
            {
                if (!alike.ContainsKey(first ^ second))
                    continue;

                ulong[] triple = [first, second, first ^ second];
                Array.Sort(triple);
                if (seen.Add(triple))
                    yield return triple;
            }
        }
    }
}
