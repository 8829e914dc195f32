using System.Runtime.CompilerServices;
using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Resources;
using Reliability.Core.Work;

namespace Reliability.Core.Simulation;

/// <summary>Writes each slice of time into the year's ledger, and shows each loss to the observers.</summary>
internal sealed class LossRecorder
{
    private readonly StateEvaluator evaluator;
    private readonly YearsTally tally;
    private readonly YearLedger ledger;
    private readonly IControlVariate? control;
    private readonly bool controlCanShedAlone;
    private readonly bool splitsByBus;
    private readonly ILossObserver[] observers;
    private readonly List<int>? tracedOutages;

    // The component that has switched since the last slice.
    private int trigger;
    private int neutralShiftStates;

    public LossRecorder(YearsJob job, BlockWorkspace block)
    {
        evaluator = block.Evaluator;
        tally = block.Tally;
        ledger = new(job.System.Grid);
        control = job.Control;
        controlCanShedAlone = control is { CanShedAlone: true };
        splitsByBus = !job.SystemOnly;
        observers = [.. job.Analyses.Select(analysis => analysis.NewObserver(block))];
        tracedOutages = block.Outages;
    }

    /// <summary>Counts the work of the present year.</summary>
    public WorkMeter Meter { get; } = new();

    /// <summary>Whether the last slice shed load.</summary>
    public bool IsInLoss => ledger.IsInLoss;

    public void Start(ReadOnlySpan<int> initiallyDown)
    {
        trigger = LossSlice.NoTrigger;
        tracedOutages?.Clear();
        tracedOutages?.AddRange(initiallyDown);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteSwitch(int component)
    {
        trigger = component;
        if (tracedOutages is not null && !tracedOutages.Remove(component))
            tracedOutages.Add(component);
    }

    /// <summary>Whether the control sheds load in an hour in which the system may shed none.</summary>
    public bool ControlShedsAlone(int hour) =>
        controlCanShedAlone && ControlShedMw(hour) > StateEvaluator.LossThresholdMw;

    /// <summary>Time that a proof has cleared.</summary>
    public void RecordServed() => ledger.RecordServed();

    /// <summary>A slice that was evaluated and found to be served.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RecordServed(int hour, Slice slice)
    {
        trigger = LossSlice.NoTrigger;
        if (ControlShedsAlone(hour))
            ledger.RecordControlAlone(slice, ControlShedMw(hour));
        else
            ledger.RecordServed();
    }

    public void RecordLoss(int hour, Slice slice, double shedMw, ResourceDispatcher? resources)
    {
        ReadOnlySpan<BusShed> split = splitsByBus ? evaluator.Split() : [];
        Loss loss = ledger.RecordLoss(slice, shedMw, split, ControlShedMw(hour));
        LossSlice seen = new(hour, shedMw, resources?.GivenMw ?? 0, loss, trigger)
        {
            ControlLoss = ledger.AddedToControl,
        };
        foreach (ILossObserver observer in observers)
            observer.Observe(seen);
        trigger = LossSlice.NoTrigger;

        Meter.Add(SimulationCost.OfRecordingLoss(observers.Length, split.Length));
        if (tracedOutages is not null)
            Meter.Add(SimulationCost.OfTracingOutages(evaluator.State.Grid.Components.Length, tracedOutages.Count));
    }

    /// <summary>Adds what the evaluator has done since its last reset to the year's counts.</summary>
    public void CountEvaluations()
    {
        Meter.Add(evaluator.Work);
        neutralShiftStates += evaluator.NeutralShiftStates;
    }

    /// <summary>Moves the year into the tally, and starts the next one empty.</summary>
    public void CloseYear(int stratum, double meanWeight)
    {
        foreach (ILossObserver observer in observers)
            observer.CloseYear(stratum, ledger.SystemLoss);
        ledger.CloseYear(
            tally,
            stratum,
            meanWeight,
            new() { Work = Meter.Total, NeutralShiftStates = neutralShiftStates }
        );
        Meter.Reset();
        neutralShiftStates = 0;
    }

    private double ControlShedMw(int hour) => control?.ShedMw(evaluator.State, hour) ?? 0;
}
