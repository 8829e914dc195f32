using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch;

/// <summary>Follows a state as components switch, and says what load it must shed under one network model.</summary>
/// <remarks>One thread's workspace. After <see cref="Reset"/> it behaves as a new one would, bit for bit.</remarks>
internal abstract class StateEvaluator(Grid grid)
{
    /// <summary>Load is lost when the least shed exceeds this.</summary>
    public const double LossThresholdMw = 1e-6;

    // A bus's part below this is the solver's rounding.
    private const double NoiseMw = 1e-7;

    private readonly BusShed[] split = new BusShed[grid.LoadBuses.Length];
    private int splitCount;

    public SystemState State { get; } = new(grid);

    /// <summary>The work since <see cref="Reset"/>, as a <see cref="WorkMeter"/> counts it.</summary>
    public long Work => Meter.Total;

    /// <summary>
    /// The evaluations since <see cref="Reset"/> that had no solution until the phase shifters were set to neutral.
    /// </summary>
    public int NeutralShiftStates { get; protected set; }

    /// <summary>
    /// The buses that the last <see cref="Shed"/> had to disconnect, since it had no solution with them.
    /// </summary>
    public virtual int[] DisconnectedBuses => [];

    /// <summary>Null unless someone has asked for them with <see cref="KeepPrices"/>.</summary>
    protected Prices? Prices { get; private set; }

    /// <summary>Counts the work of this evaluator and of its parts.</summary>
    protected WorkMeter Meter { get; } = new();

    protected ReadOnlySpan<BusShed> CurrentSplit => split.AsSpan(0, splitCount);

    /// <summary>Puts everything in service, in the given kind of year.</summary>
    public virtual void Reset(YearKind yearKind)
    {
        Interruption.ThrowIfRequested();
        State.Reset();
        State.YearKind = yearKind;
        Meter.Reset();
        NeutralShiftStates = 0;
    }

    /// <summary>As <see cref="Reset"/>, and then takes some components out.</summary>
    public void Start(YearKind yearKind, IReadOnlyList<int> down)
    {
        Reset(yearKind);
        for (int i = 0; i < down.Count; i++)
            Switch(down[i], isDown: true);
    }

    /// <summary>
    /// From now on, each <see cref="Shed"/> or <see cref="Dispatch"/> that sheds load leaves its duals in what this
    /// returns.
    /// </summary>
    public Prices KeepPrices() => Prices ??= new(grid.Buses.Length);

    public void DropPrices() => Prices = null;

    /// <summary>Takes a component out of service, or puts it back.</summary>
    public void Switch(int component, bool isDown)
    {
        Component cause = grid.Components[component];
        if (cause.IsGeneration)
        {
            // A product, so that the processor has no branch to predict.
            double lostMw = cause.LostMw * (isDown ? 1 : 0);
            double changeMw = State.SetCause(component, cause.Unit, lostMw);
            UnitChanged(cause.Unit, changeMw, isDown);
            return;
        }

        if (cause.Resource is int resource)
            State.SwitchResource(resource, isDown);
        foreach (int line in cause.Lines)
        {
            bool hasSwitched = State.CountOutage(line, isDown);
            if (hasSwitched)
                LineChanged(line, isDown);
        }
    }

    /// <summary>Has a cause of a unit's outage take a share of its MW. One such state stands for many.</summary>
    public void Derate(int component, double share)
    {
        Component cause = grid.Components[component];
        double changeMw = State.SetCause(component, cause.Unit, share * cause.LostMw);
        UnitChanged(cause.Unit, changeMw, isDown: share > 0);
    }

    /// <summary>True only if no hour of the range sheds load. False promises nothing.</summary>
    public abstract bool ProvesAdequate(int firstHour, int lastHour);

    /// <summary>
    /// The first hour of a range that is not already known to be served. If all are, the hour after the range.
    /// </summary>
    public virtual int NextDoubtfulHour(int firstHour, int lastHour) => firstHour;

    /// <summary>The least total shed in an hour, in MW, with no help from time-limited resources or stores.</summary>
    public abstract double Shed(int hour);

    /// <summary>
    /// The least total shed with the help of some resources. Each offer in turn is then asked to inject as little as
    /// it can without raising that shed.
    /// </summary>
    public abstract double Dispatch(int hour, Span<Offer> offers);

    /// <summary>
    /// Sets each of some draws to an amount that <see cref="Dispatch"/> would at least give it, in any order and
    /// whichever of the others were left out. They come in at 0, which always holds.
    /// </summary>
    public virtual void FindSureDraws(int hour, Span<Offer> draws) => TryDrawInFull(hour, draws);

    /// <summary>
    /// Sets each of some stores to draw in full, if a proof that costs less than a <see cref="Dispatch"/> shows that
    /// any or all of them can.
    /// </summary>
    public virtual bool TryDrawInFull(int hour, Span<Offer> draws) => false;

    /// <summary>The buses' parts of the last <see cref="Shed"/> or <see cref="Dispatch"/>.</summary>
    /// <remarks>
    /// Many dispatches may shed the same least total. Among them, each priority from the highest down sheds as little
    /// as it can. Then the largest share of a bus's load is as small as can be, then the next largest, and so on.
    /// </remarks>
    public abstract ReadOnlySpan<BusShed> Split();

    /// <summary>A cause of a unit's outage has come or gone, and has changed the capacity at its bus.</summary>
    protected virtual void UnitChanged(int unit, double changeMw, bool isDown) { }

    /// <summary>A line has switched, or a DC link, which is numbered after the lines.</summary>
    protected virtual void LineChanged(int line, bool isOut) { }

    protected void ClearSplit() => splitCount = 0;

    /// <summary>Sets the split from the shed of each load bus.</summary>
    protected void SetSplit(Lanes shedMw)
    {
        ClearSplit();
        Span<Pack> packs = shedMw.Packs;
        for (int pack = 0; pack < packs.Length; pack++)
        {
            Pack shedsLoad = Vector256.GreaterThan(packs[pack], Vector256.Create(NoiseMw));
            foreach (int place in new TrueLanes(pack, shedsLoad))
                split[splitCount++] = new(grid.LoadBuses[place], shedMw[place]);
        }
    }

    protected void AddToSplit(int bus, double mw)
    {
        if (mw > NoiseMw)
            split[splitCount++] = new(bus, mw);
    }
}
