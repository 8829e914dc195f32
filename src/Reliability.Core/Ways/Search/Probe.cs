using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Work;

namespace Reliability.Core.Ways.Search;

/// <summary>One state at a time on an evaluator, with its shed and its duals. One thread's workspace.</summary>
internal sealed class Probe(KnownWays known, StateEvaluator evaluator, WorkMeter meter)
{
    // A smaller price is rounding, or too small to guide a tilt.
    private const double NoisePrice = 1e-3;

    // An AC network is not quite linear, so a unit may shed this many times what its MW explain.
    private const double BeyondItsMw = 1.3;

    private readonly Grid grid = known.Grid;
    private readonly Prices prices = evaluator.KeepPrices();
    private long workCounted;

    /// <summary>How far each component is down, from 0 to 1. Stores take no part, and count as up.</summary>
    public double[] DownShares { get; } = new double[known.Grid.Components.Length];

    public int Hour { get; private set; }

    public YearKind YearKind
    {
        get => evaluator.State.YearKind;
        set => evaluator.State.YearKind = value;
    }

    /// <summary>Puts everything in service.</summary>
    public void Start(YearKind yearKind, int hour)
    {
        evaluator.Reset(yearKind);
        Array.Clear(DownShares);
        Hour = hour;
        workCounted = 0;
        meter.Add(WayCost.OfProbe(DownShares.Length, known.All.Length));
    }

    public void Switch(int component, bool isDown)
    {
        bool isAlreadySo = DownShares[component] == (isDown ? 1 : 0);
        if (isAlreadySo || grid.Components[component].Resource is not null)
            return;

        evaluator.Switch(component, isDown);
        DownShares[component] = isDown ? 1 : 0;
    }

    public void Switch(IEnumerable<int> components, bool isDown)
    {
        foreach (int component in components)
            Switch(component, isDown);
    }

    /// <summary>Takes a share of a unit that is in service.</summary>
    public void Derate(int component, double share)
    {
        evaluator.Derate(component, share);
        DownShares[component] = share;
    }

    public double ShedMw()
    {
        double shedMw = evaluator.Shed(Hour);
        meter.Add(evaluator.Work - workCounted);
        workCounted = evaluator.Work;
        return shedMw;
    }

    /// <summary>Whether some known way proves at least a share of the present shed.</summary>
    public bool IsExplained(double shedMw, double share)
    {
        double enoughMw = share * shedMw - DualReader.LeastShedMw;
        return known.ProvenShedMw(YearKind, Hour, DownShares, enoughMw) >= enoughMw;
    }

    /// <summary>The units that are down altogether, and are missed for more than their MW.</summary>
    public int[] UnitsToForce()
    {
        IEnumerable<int> units = Enumerable.Range(0, grid.Units.Length);
        return [.. units.Where(unit => DownShares[unit] == 1 && MustForce(unit))];
    }

    /// <summary>Every bus's price, after a <see cref="ShedMw"/> that shed load.</summary>
    public BusPrice[] ReadPrices()
    {
        BusPrice[] all = new BusPrice[grid.Buses.Length];
        for (int bus = 0; bus < all.Length; bus++)
            all[bus] = new(bus, Denoised(Math.Max(0, prices.AtBus[bus])), Denoised(PriceOfLoad(bus)));

        return all;
    }

    /// <summary>After a <see cref="ShedMw"/> that shed load: what it gains for each unit of the load factor.</summary>
    public double ShedMwPerLoadFactor()
    {
        double sumMw = 0;
        foreach (int bus in grid.LoadBuses)
            sumMw += PriceOfLoad(bus) * evaluator.State.DemandMw(bus, Hour);

        return sumMw / YearKind.LoadFactor;
    }

    /// <summary>
    /// Whether an outage that is under way adds shed which no way could put down to it as a member. For a line that is
    /// any shed. For a unit it is more than its MW explain, as when it is missed for its reactive power.
    /// </summary>
    public bool MustForce(int outage)
    {
        Component cause = grid.Components[outage];
        double shedMw = ShedMw();
        double explainedMw = cause.IsGeneration
            ? cause.LostMw * Math.Max(0, prices.AtBus[grid.Units[cause.Unit].Bus])
            : 0;

        Switch(outage, isDown: false);
        double addedMw = shedMw - ShedMw();
        Switch(outage, isDown: true);
        return addedMw > BeyondItsMw * explainedMw + DualReader.LeastShedMw;
    }

    private static double Denoised(double price) => Math.Abs(price) < NoisePrice ? 0 : price;

    private double PriceOfLoad(int bus) => Math.Min(1, (prices.OfLoad ?? prices.AtBus)[bus]);
}
