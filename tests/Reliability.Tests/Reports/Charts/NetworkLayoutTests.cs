using System.Numerics;
using Reliability.Reports.Charts;

namespace Reliability.Tests.Reports.Charts;

public class NetworkLayoutTests
{
    [Fact]
    public void A_lattice_of_2000_buses_unfolds_the_same_way_every_time()
    {
        const int Across = 50;
        const int Nodes = 2000;
        (int From, int To)[] edges =
        [
            .. Enumerable.Range(0, Nodes).Where(node => node % Across > 0).Select(node => (node, node - 1)),
            .. Enumerable.Range(Across, Nodes - Across).Select(node => (node, node - Across)),
        ];

        Complex[] places = NetworkLayout.Place(Nodes, edges);

        Assert.Equal(places, NetworkLayout.Place(Nodes, edges));
        Assert.InRange(edges.Average(edge => (places[edge.From] - places[edge.To]).Magnitude), 0.8, 1.6);
        Assert.InRange((places[0] - places[^1]).Magnitude, 60, 100);
        Assert.InRange((places[Across - 1] - places[^Across]).Magnitude, 60, 100);
    }

    [Fact]
    public void Islands_and_lone_buses_keep_apart()
    {
        Complex[] places = NetworkLayout.Place(6, [(0, 1), (0, 1), (2, 3), (4, 4)]);

        Assert.All(
            from a in Enumerable.Range(0, 6)
            from b in Enumerable.Range(0, a)
            select (places[a] - places[b]).Magnitude,
            gap => Assert.InRange(gap, 0.5, 8)
        );
    }
}
