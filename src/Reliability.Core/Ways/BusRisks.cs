using Reliability.Core.Simulation;

namespace Reliability.Core.Ways;

/// <summary>
/// The risk that the known ways to fail give each bus. A way's buses shed in proportion to their peaks.
/// </summary>
internal sealed class BusRisks
{
    /// <summary>
    /// A bus with this share of the unserved energy must have figures of its own that can be trusted.
    /// </summary>
    public const double NotableShare = 0.01;

    private readonly KnownWays ways;
    private readonly Loss[] ofBus;

    public BusRisks(KnownWays ways)
    {
        this.ways = ways;
        ShedLoadsMw = [.. ways.All.Select(way => way.Way.ShedBuses.Sum(bus => ways.Map.PeakLoadsMw[bus]))];
        ofBus = new Loss[ways.Grid.Buses.Length];
        for (int way = 0; way < ways.All.Length; way++)
        {
            foreach (int bus in ways.All[way].Way.ShedBuses)
                ofBus[bus] += Part(way, ways.Map.PeakLoadsMw[bus]);
        }
    }

    /// <summary>The peak load of all the buses that each way sheds.</summary>
    public double[] ShedLoadsMw { get; }

    public Loss this[int bus] => ofBus[bus];

    /// <summary>The risk by one way of some of its buses, which have so much peak load.</summary>
    public Loss Part(int way, double loadMw)
    {
        Loss risk = ways.All[way].Risk;
        return risk with { EnergyMwh = risk.EnergyMwh * loadMw / ShedLoadsMw[way] };
    }

    /// <summary>1 for a bus with a notable share of the unserved energy, and less in proportion below that.</summary>
    public double Notability(int bus) => Math.Min(1, ofBus[bus].EnergyMwh / ways.Risk.EnergyMwh / NotableShare);
}
