using System.Numerics;

namespace Reliability.Reports.Charts;

/// <summary>Places the nodes of a graph so that their distances on the page follow the hops between them.</summary>
/// <remarks>
/// This is stress minimised by stochastic gradient descent (Zheng, Pawar and Goodman), with each node held only to its
/// near neighbours and to a few pivots spread over the graph, so that the work grows linearly with its size.
/// </remarks>
internal static class NetworkLayout
{
    private const int Seed = 1;
    private const int Passes = 30;
    private const double LastStep = 0.05;

    private const int MostPivots = 80;
    private const int MostSecondNeighbours = 24;

    /// <summary>A node in another island counts as this much further than the far end of the pivot's own.</summary>
    private const int HopsBetweenIslands = 3;

    /// <summary>Added to every distance, so that two nodes in one place cause no division by zero.</summary>
    private const double LeastDistance = 1e-9;

    /// <summary>
    /// A point of the plane for each node, about 1 from its neighbours, with the drawing's long side across.
    /// </summary>
    public static Complex[] Place(int nodes, IReadOnlyList<(int From, int To)> edges)
    {
        ILookup<int, int> neighbours = Neighbours(edges);
        Spring[] springs = [.. NearSprings(nodes, neighbours), .. PivotSprings(nodes, neighbours)];

        Random random = new(Seed);
        Complex[] places = new Complex[nodes];
        for (int node = 0; node < nodes; node++)
            places[node] = new(random.NextDouble(), random.NextDouble());
        random.Shuffle(springs);

        Relax(places, springs);
        return Levelled(places);
    }

    private static ILookup<int, int> Neighbours(IReadOnlyList<(int From, int To)> edges)
    {
        IEnumerable<(int From, int To)> bothWays = edges.Concat(edges.Select(edge => (edge.To, edge.From)));
        return bothWays.Where(edge => edge.From != edge.To).Distinct().ToLookup(edge => edge.From, edge => edge.To);
    }

    /// <summary>Holds each node to the nodes that are one hop away, and to some that are two.</summary>
    private static IEnumerable<Spring> NearSprings(int nodes, ILookup<int, int> neighbours)
    {
        for (int node = 0; node < nodes; node++)
        {
            foreach (int neighbour in neighbours[node])
                yield return Spring.ToNeighbour(node, neighbour, hops: 1);

            IEnumerable<int> secondNeighbours = neighbours[node]
                .SelectMany(neighbour => neighbours[neighbour])
                .Except([node, .. neighbours[node]]);
            foreach (int neighbour in secondNeighbours.Take(MostSecondNeighbours))
                yield return Spring.ToNeighbour(node, neighbour, hops: 2);
        }
    }

    /// <summary>
    /// Holds each node to the pivots that are more than two hops away. Each pivot is the node furthest from the pivots
    /// before it.
    /// </summary>
    private static IEnumerable<Spring> PivotSprings(int nodes, ILookup<int, int> neighbours)
    {
        int pivots = Math.Min(nodes, MostPivots);
        double nodesPerPivot = (double)nodes / pivots;
        int[] hopsToNearestPivot = [.. Enumerable.Repeat(int.MaxValue, nodes)];
        for (int chosen = 0; chosen < pivots; chosen++)
        {
            int pivot = Array.IndexOf(hopsToNearestPivot, hopsToNearestPivot.Max());
            foreach ((int node, int hops) in HopsFrom(pivot, nodes, neighbours).Index())
            {
                hopsToNearestPivot[node] = Math.Min(hopsToNearestPivot[node], hops);
                if (hops > 2)
                    yield return Spring.ToPivot(node, pivot, hops, nodesPerPivot);
            }
        }
    }

    /// <summary>The hops from one node to every node, by a breadth-first search.</summary>
    private static int[] HopsFrom(int start, int nodes, ILookup<int, int> neighbours)
    {
        const int Unreached = -1;
        int[] hops = [.. Enumerable.Repeat(Unreached, nodes)];
        hops[start] = 0;

        Queue<int> queue = new([start]);
        while (queue.TryDequeue(out int node))
        {
            foreach (int neighbour in neighbours[node])
            {
                if (hops[neighbour] != Unreached)
                    continue;
                hops[neighbour] = hops[node] + 1;
                queue.Enqueue(neighbour);
            }
        }

        int hopsToOtherIslands = hops.Max() + HopsBetweenIslands;
        hops.AsSpan().Replace(Unreached, hopsToOtherIslands);
        return hops;
    }

    /// <summary>
    /// Lets every spring move its node, pass after pass. The step falls geometrically, from one at which even the
    /// weakest spring acts in full.
    /// </summary>
    private static void Relax(Complex[] places, Spring[] springs)
    {
        double weakest = springs.Select(spring => spring.Weight).DefaultIfEmpty(1).Min();
        double firstStep = 1 / weakest;
        for (int pass = 0; pass < Passes; pass++)
        {
            double progress = pass / (Passes - 1.0);
            double step = firstStep * Math.Pow(LastStep / firstStep, progress);
            foreach (Spring spring in springs)
            {
                Complex apart = places[spring.Anchor] - places[spring.Node];
                double squared = apart.Real * apart.Real + apart.Imaginary * apart.Imaginary;
                double distance = Math.Sqrt(squared) + LeastDistance;
                double stretch = distance - spring.Hops;
                double strength = Math.Min(1, step * spring.Weight);

                // At full strength the node takes up half of the stretch.
                places[spring.Node] += apart * (strength * stretch / (2 * distance));
            }
        }
    }

    /// <summary>Centres the points, and turns them so that their principal axis is level.</summary>
    private static Complex[] Levelled(Complex[] places)
    {
        Complex centre = places.Aggregate(Complex.Add) / places.Length;
        Complex[] centred = [.. places.Select(place => place - centre)];

        // The sum of the squares of centred points has twice the angle of their principal axis.
        Complex sumOfSquares = centred.Select(place => place * place).Aggregate(Complex.Add);
        double angle = sumOfSquares.Phase / 2;
        Complex turn = Complex.FromPolarCoordinates(1, -angle);
        return [.. centred.Select(place => place * turn)];
    }

    /// <summary>
    /// Pulls or pushes a node to its distance from an anchor. Its weight falls with the square of that distance.
    /// </summary>
    private readonly record struct Spring(int Node, int Anchor, int Hops, double Weight)
    {
        public static Spring ToNeighbour(int node, int neighbour, int hops) =>
            new(node, neighbour, hops, Weight: 1.0 / hops / hops);

        /// <summary>Seen from afar, a pivot stands for its share of all the nodes, and pulls for them all.</summary>
        public static Spring ToPivot(int node, int pivot, int hops, double nodesPerPivot)
        {
            double nodesRepresented = Math.Min(hops, nodesPerPivot);
            return new(node, pivot, hops, Weight: nodesRepresented / hops / hops);
        }
    }
}
