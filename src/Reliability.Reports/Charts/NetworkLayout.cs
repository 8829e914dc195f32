using System.Numerics;

namespace Reliability.Reports.Charts;

/// <summary>Places the nodes of a graph so that their distances on the page follow the hops between them.</summary>
/// <remarks>
/// This is stress minimised by stochastic gradient descent (Zheng, Pawar and Goodman), with each node held only to its
/// near neighbours and to a few pivots spread over the graph, so that the work grows linearly with its size.
/// </remarks>
internal static class NetworkLayout
{
    private const int MostPivots = 80,
        MostNeighbours = 24,
        Passes = 30;

    /// <summary>A point of the plane for each node, about 1 from its neighbours, with the drawing's long side across.</summary>
    public static Complex[] Place(int nodes, IReadOnlyList<(int From, int To)> edges)
    {
        ILookup<int, int> neighbours = edges
            .Concat(edges.Select(edge => (From: edge.To, To: edge.From)))
            .Where(edge => edge.From != edge.To)
            .Distinct()
            .ToLookup(edge => edge.From, edge => edge.To);
        Spring[] springs = [.. NearSprings(nodes, neighbours), .. PivotSprings(nodes, neighbours)];

        Random random = new(1);
        Complex[] places =
        [
            .. Enumerable.Range(0, nodes).Select(_ => new Complex(random.NextDouble(), random.NextDouble())),
        ];
        double firstStep = 1 / springs.Select(spring => spring.Weight).DefaultIfEmpty(1).Min(),
            lastStep = 0.05;
        random.Shuffle(springs);
        for (int pass = 0; pass < Passes; pass++)
        {
            double step = firstStep * Math.Pow(lastStep / firstStep, pass / (Passes - 1.0));
            foreach (Spring spring in springs)
            {
                Complex apart = places[spring.Anchor] - places[spring.Node];
                double distance = Math.Sqrt(apart.Real * apart.Real + apart.Imaginary * apart.Imaginary) + 1e-9;
                places[spring.Node] +=
                    apart * (Math.Min(1, step * spring.Weight) * (distance - spring.Hops) / (2 * distance));
            }
        }
        return Levelled(places);
    }

    private static IEnumerable<Spring> NearSprings(int nodes, ILookup<int, int> neighbours) =>
        Enumerable
            .Range(0, nodes)
            .SelectMany(node =>
                neighbours[node]
                    .Select(next => new Spring(node, next, 1, 1))
                    .Concat(
                        neighbours[node]
                            .SelectMany(next => neighbours[next])
                            .Except([node, .. neighbours[node]])
                            .Take(MostNeighbours)
                            .Select(far => new Spring(node, far, 2, 0.25))
                    )
            );

    // Each pivot is the node furthest from those before it, and from afar it stands for its share of all the nodes.
    private static IEnumerable<Spring> PivotSprings(int nodes, ILookup<int, int> neighbours)
    {
        int pivots = Math.Min(nodes, MostPivots);
        int[] nearest = [.. Enumerable.Repeat(int.MaxValue, nodes)];
        for (int k = 0; k < pivots; k++)
        {
            int pivot = Array.IndexOf(nearest, nearest.Max());
            foreach ((int node, int hops) in HopsFrom(pivot, nodes, neighbours).Index())
            {
                nearest[node] = Math.Min(nearest[node], hops);
                if (hops > 2)
                    yield return new(node, pivot, hops, Math.Min(hops, (double)nodes / pivots) / hops / hops);
            }
        }
    }

    /// <summary>Another island counts as a little further than the far end of this one.</summary>
    private static int[] HopsFrom(int start, int nodes, ILookup<int, int> neighbours)
    {
        int[] hops = [.. Enumerable.Repeat(-1, nodes)];
        hops[start] = 0;
        for (Queue<int> queue = new([start]); queue.TryDequeue(out int node); )
        {
            foreach (int next in neighbours[node].Where(next => hops[next] < 0))
            {
                hops[next] = hops[node] + 1;
                queue.Enqueue(next);
            }
        }
        int beyond = hops.Max() + 3;
        return [.. hops.Select(count => count < 0 ? beyond : count)];
    }

    // The sum of the squares of centred points has twice the angle of their principal axis.
    private static Complex[] Levelled(Complex[] places)
    {
        Complex centre = places.Aggregate(Complex.Add) / places.Length;
        double angle = places.Select(place => (place - centre) * (place - centre)).Aggregate(Complex.Add).Phase / 2;
        return [.. places.Select(place => (place - centre) * Complex.FromPolarCoordinates(1, -angle))];
    }

    /// <summary>Pulls or pushes one node to its distance from another.</summary>
    private readonly record struct Spring(int Node, int Anchor, int Hops, double Weight);
}
