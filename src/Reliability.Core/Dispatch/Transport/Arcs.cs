using Reliability.Core.Model;

namespace Reliability.Core.Dispatch.Transport;

/// <summary>The circuits of a grid as a directed graph. Safe for many threads.</summary>
/// <remarks>
/// Circuits are numbered as in <see cref="Component.Lines"/>. Arc 2c runs forward along circuit c, and the next arc
/// runs back.
/// </remarks>
internal sealed class Arcs
{
    private readonly int[] heads;
    private readonly int[][] arcsInto;

    public Arcs(Grid grid)
    {
        Link[] circuits = [.. grid.Lines.Select(AsLink), .. grid.Links];
        heads = [.. circuits.SelectMany(circuit => new[] { circuit.To, circuit.From })];
        LimitsMw = [.. circuits.SelectMany(circuit => new[] { circuit.MaxMw, -circuit.MinMw })];

        ILookup<int, int> byHead = Enumerable.Range(0, heads.Length).ToLookup(arc => heads[arc]);
        arcsInto = [.. Enumerable.Range(0, grid.Buses.Length).Select(bus => byHead[bus].ToArray())];
    }

    public int BusCount => arcsInto.Length;

    /// <summary>The most that each arc carries while its circuit is in service.</summary>
    public double[] LimitsMw { get; }

    public static int Forward(int circuit) => 2 * circuit;

    public static int Reverse(int arc) => arc ^ 1;

    public int Head(int arc) => heads[arc];

    public int Tail(int arc) => heads[Reverse(arc)];

    public int[] Into(int bus) => arcsInto[bus];

    private static Link AsLink(Line line) => new(line.Id, line.From, line.To, -line.RatingMw, line.RatingMw);
}
