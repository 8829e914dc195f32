using Reliability.Core.Numerics;

namespace Reliability.Core.Model;

/// <summary>
/// The order of the variables of a dispatch, in three parts: each supply bus's output; each load bus's shed; and what
/// each link injects at its two ends, followed by what each resource injects at its bus.
/// </summary>
/// <remarks>Each part starts on a whole pack. The variables that pad the parts are always 0.</remarks>
internal sealed class DispatchLayout
{
    public DispatchLayout(Grid grid)
    {
        int[] linkEnds = [.. grid.Links.SelectMany(link => new[] { link.From, link.To })];
        FirstShed = Lanes.Padded(grid.SupplyBuses.Length);
        FirstLink = FirstShed + Lanes.Padded(grid.LoadBuses.Length);
        FirstResource = FirstLink + linkEnds.Length;

        BusOf = new int[Lanes.Padded(FirstResource + grid.ResourceBuses.Length)];
        grid.SupplyBuses.CopyTo(BusOf, 0);
        grid.LoadBuses.CopyTo(BusOf, FirstShed);
        linkEnds.CopyTo(BusOf, FirstLink);
        grid.ResourceBuses.CopyTo(BusOf, FirstResource);

        SupplyOfBus = PositionsIn(grid.SupplyBuses, grid.Buses.Length);
        ShedOfBus = PositionsIn(grid.LoadBuses, grid.Buses.Length);
        LoadShares = SharesOfPeak(grid);
    }

    public int FirstShed { get; }

    public int FirstLink { get; }

    public int FirstResource { get; }

    public int Count => BusOf.Length;

    /// <summary>Where each variable injects.</summary>
    public int[] BusOf { get; }

    /// <summary>Each bus's position in the <see cref="Supply"/> part, or -1.</summary>
    public int[] SupplyOfBus { get; }

    /// <summary>Each bus's position in the <see cref="Shed"/> part, or -1.</summary>
    public int[] ShedOfBus { get; }

    /// <summary>
    /// Each load bus's share of all their peaks, which is its share of the load if the grid has one load shape.
    /// </summary>
    public Lanes LoadShares { get; }

    public Lanes All(Lanes dispatch) => dispatch.Slice(0, Count);

    public Lanes Supply(Lanes dispatch) => dispatch.Slice(0, FirstShed);

    public Lanes Shed(Lanes dispatch) => dispatch.Slice(FirstShed, FirstLink - FirstShed);

    private static int[] PositionsIn(int[] someBuses, int busCount)
    {
        int[] positions = new int[busCount];
        Array.Fill(positions, -1);
        foreach ((int position, int bus) in someBuses.Index())
            positions[bus] = position;
        return positions;
    }

    private static Lanes SharesOfPeak(Grid grid)
    {
        double[] peaksMw = [.. grid.LoadBuses.Select(bus => Math.Abs(grid.PeakLoadMw[bus]))];
        double totalMw = peaksMw.Sum();
        Lanes shares = new(peaksMw.Length);
        for (int i = 0; i < peaksMw.Length; i++)
            shares[i] = peaksMw[i] / totalMw;
        return shares;
    }
}
