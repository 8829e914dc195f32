using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Transport;

/// <summary>
/// Clears a few hours at a time with one flow. In it each bus has its least capacity and its worst hour of that block,
/// and no circuit that is out at any time in it. One thread's workspace.
/// </summary>
/// <remarks>Causes that overlap on one unit are added up, which can only overstate what it lacks.</remarks>
internal sealed class BlockScreen : ISpanScreen
{
    private const byte InDoubt = 1;

    private readonly ScreenTables tables;
    private readonly Lanes fullFirmMw;
    private readonly WorkMeter meter = new();
    private readonly MaximumFlow flow;

    // By bus: the capacity now, and the least that it has been in this block.
    private readonly Lanes capacityMw;
    private readonly Lanes leastMw;

    // A circuit that returns stays out of the flow until its block ends.
    private readonly int[] outagesOfCircuit;
    private readonly List<int> returned = [];

    public BlockScreen(ScreenTables tables, Arcs arcs, Lanes fullFirmMw)
    {
        this.tables = tables;
        this.fullFirmMw = fullFirmMw;
        flow = new(arcs, meter);
        capacityMw = new(arcs.BusCount);
        leastMw = new(arcs.BusCount);
        outagesOfCircuit = new int[tables.Grid.Lines.Length + tables.Grid.Links.Length];
    }

    public long Mark(
        YearKind yearKind,
        ReadOnlySpan<int> initiallyDown,
        ReadOnlySpan<OutageEvent> events,
        Span<byte> doubts
    )
    {
        Start(initiallyDown);
        doubts.Clear();
        Lanes leastSpareMw = tables.LeastSpareMw(yearKind);
        int firstSpan = 0;
        for (int block = 0; block * ScreenTables.BlockHours < yearKind.Hours; block++)
        {
            leastMw.Set(capacityMw);
            int lastSpan = firstSpan + Follow(events[firstSpan..], until: (block + 1) * ScreenTables.BlockHours);
            leastMw.Add(1, leastSpareMw.Slice(block * leastMw.Length, leastMw.Length));
            if (flow.Balance(leastMw) > 0)
                doubts[firstSpan..(lastSpan + 1)].Fill(InDoubt);
            RestoreCircuits();
            firstSpan = lastSpan;
        }

        return meter.Total + TransportCost.OfScreenedEvents(events.Length);
    }

    private void Start(ReadOnlySpan<int> initiallyDown)
    {
        meter.Reset();
        flow.Reset();
        capacityMw.Set(fullFirmMw);
        Array.Clear(outagesOfCircuit);
        foreach (int component in initiallyDown)
            Follow([new(time: 0, component, isDown: true)], until: 1);
    }

    /// <summary>Follows the events before some time, and returns how many they are.</summary>
    private int Follow(ReadOnlySpan<OutageEvent> events, double until)
    {
        ReadOnlySpan<ScreenTables.Effect> effects = tables.Effects;
        Span<double> capacities = capacityMw.Span;
        Span<double> least = leastMw.Span;
        int count = 0;
        for (; count < events.Length && events[count].Time < until; count++)
        {
            ref readonly ScreenTables.Effect effect = ref effects[events[count].Code];
            double mw = capacities[effect.Bus] + effect.Mw;
            capacities[effect.Bus] = mw;
            least[effect.Bus] = double.MinNative(least[effect.Bus], mw);
            if (effect.IsTransmission)
                SwitchCircuits(events[count]);
        }

        return count;
    }

    private void SwitchCircuits(OutageEvent change)
    {
        foreach (int circuit in tables.Grid.Components[change.Component].Lines)
        {
            outagesOfCircuit[circuit] += change.IsDown ? 1 : -1;
            if (change.IsDown)
                flow.Switch(circuit, isOut: true);
            else
                returned.Add(circuit);
        }
    }

    private void RestoreCircuits()
    {
        foreach (int circuit in returned)
            flow.Switch(circuit, isOut: outagesOfCircuit[circuit] > 0);
        returned.Clear();
    }
}
