using System.Runtime.CompilerServices;
using Reliability.Core.Analyses;
using Reliability.Core.Analyses.AcLimits;
using Reliability.Core.Analyses.Causes;
using Reliability.Core.Analyses.Curtailment;
using Reliability.Core.Analyses.Events;
using Reliability.Core.Analyses.Sensitivities;
using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Ac;
using Reliability.Core.Dispatch.Resources;
using Reliability.Core.Model;

namespace Reliability.Core.Simulation;

/// <summary>Lets time pass in a state, and writes what is lost into a ledger.</summary>
internal sealed class Timeline
{
    private readonly YearsJob job;
    private readonly StateEvaluator evaluator;
    private readonly YearParts parts = new();
    private readonly List<ILossObserver> observers = [];

    // Whether the control can shed load while the system does not. Its evaluator then proves no span adequate.
    private readonly bool controlMayLead;

    // What is down, if an observer needs to know; and what switched since the last slice.
    private readonly List<int>? down;
    private int trigger;

    private readonly bool[] isDown,
        willBeDown;
    private long work;
    private int neutralShiftStates;

    /// <param name="job">What to work out.</param>
    /// <param name="evaluator">Follows the state.</param>
    /// <param name="probe">Another evaluator, if the job looks for culprits.</param>
    public Timeline(YearsJob job, StateEvaluator evaluator, StateEvaluator? probe)
    {
        (this.job, this.evaluator, Ledger) = (job, evaluator, new(job.Engine.Grid));
        (isDown, willBeDown) = (
            new bool[job.Engine.Grid.Components.Length],
            new bool[job.Engine.Grid.Components.Length]
        );
        Dispatcher = job.Engine.Grid.HasMemory ? new(job.Engine.Grid, evaluator) : null;
        if (job.Analyses.HasFlag(Observations.WhenAndWhy))
            observers.Add(new WhenAndWhy(evaluator.State, parts));
        if ((evaluator, probe) is (CurtailmentEvaluator curtailing, CurtailmentEvaluator curtailingProbe))
            observers.Add(new CurtailmentCauses(curtailing, curtailingProbe, down ??= [], parts));
        else if (probe is not null)
            observers.Add(new Culprits(evaluator, probe, down ??= [], parts));
        if (job.Analyses.HasFlag(Observations.Derivatives))
            observers.Add(new Derivatives(evaluator, down ??= [], parts));
        if (evaluator is AcEvaluator ac && job.Analyses.HasFlag(Observations.WhenAndWhy))
            observers.Add(new AcRisk(ac, parts));
        controlMayLead = job.UsesControl && evaluator is AcEvaluator;
        if (job.Analyses.HasFlag(Observations.Events))
            observers.Add(new EventLog());
    }

    public StateEvaluator Evaluator => evaluator;

    public YearLedger Ledger { get; }

    /// <summary>Null if nothing in the system has a memory.</summary>
    public ResourceDispatcher? Dispatcher { get; }

    /// <summary>Whether nothing happens in a span that is served.</summary>
    public bool IsIdle => Dispatcher is not { IsIdle: false };

    /// <summary>Starts at a midnight with some components down. The resources know nothing of the past, unless it is the start of the year.</summary>
    public void Start(YearKind yearKind, ReadOnlySpan<int> initiallyDown, bool isStartOfYear)
    {
        evaluator.Reset(yearKind);
        Dispatcher?.Reset(isStartOfYear);
        down?.Clear();
        Array.Clear(isDown);
        foreach (int component in initiallyDown)
            Switch(component, isDown: true);
        trigger = -1;
        if (!isStartOfYear)
            return;

        // The hour before the first is the last. It adds nothing, but a loss that is already under way is no new event.
        int last = yearKind.Hours - 1;
        Record(
            last,
            default,
            Dispatcher?.Discharge(last, 0).ShedMw ?? (evaluator.ProvesAdequate(last, last) ? 0 : evaluator.Shed(last))
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Switch(int component, bool isDown)
    {
        evaluator.Switch(component, isDown);
        (trigger, this.isDown[component]) = (component, isDown);
        if (down is not null && !down.Remove(component))
            down.Add(component);
    }

    /// <summary>Follows some events with no time passing. An outage that begins and ends among them costs next to nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Switch(ReadOnlySpan<OutageEvent> events)
    {
        if (events.Length > 1)
            SwitchNet(events[..^1]);
        if (events.Length > 0)
            Switch(events[^1].Component, events[^1].IsDown);
    }

    /// <summary>Records one hour of the present state as the given slice, with no time passing for any resource.</summary>
    public void Instant(int hour, Slice slice) => Record(hour, slice, evaluator.Shed(hour));

    /// <summary>Whether the control sheds load in an hour in which the system may not.</summary>
    public bool ControlLeads(int hour) =>
        controlMayLead && job.Engine.Control.ShedMw(evaluator.State, hour) > StateEvaluator.LossThresholdMw;

    /// <summary>Counts the work since <see cref="Start"/>.</summary>
    public void Stop(long otherWork) =>
        (work, neutralShiftStates) = (
            work + evaluator.Work + otherWork,
            neutralShiftStates + evaluator.NeutralShiftStates
        );

    public void CloseYear(YearsTally tally, int stratum, double meanWeight)
    {
        observers.ForEach(observer => observer.CloseYear(tally));
        parts.CloseYear(tally.Parts, stratum, Ledger.SystemLoss);
        Ledger.CloseYear(tally, stratum, meanWeight, new() { Work = work, NeutralShiftStates = neutralShiftStates });
        (work, neutralShiftStates) = (0, 0);
    }

    /// <param name="start">In hours from the start of the year.</param>
    /// <param name="end">Likewise.</param>
    /// <param name="weight">The weight of this time.</param>
    /// <param name="entryWeight">The weight of an event that begins at its start.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pass(double start, double end, double weight, double entryWeight)
    {
        if (start == end)
            return;
        int firstHour = double.ConvertToIntegerNative<int>(start),
            lastHour = double.ConvertToIntegerNative<int>(Math.Ceiling(end)) - 1;

        // Most spans end here: one dispatch is known to serve their highest load.
        if (IsIdle && evaluator.ProvesAdequate(firstHour, lastHour))
            Ledger.RecordAdequate();
        else
            PassHours(start, end, lastHour, weight, entryWeight);
    }

    private void SwitchNet(ReadOnlySpan<OutageEvent> events)
    {
        Span<bool> wanted = willBeDown;
        isDown.CopyTo(wanted);
        foreach (ref readonly OutageEvent next in events)
            wanted[next.Component] = next.IsDown;
        for (
            int component = 0;
            (component += wanted[component..].CommonPrefixLength(isDown.AsSpan(component))) < wanted.Length;
            component++
        )
            Switch(component, wanted[component]);
    }

    private void PassHours(double now, double end, int lastHour, double weight, double entryWeight)
    {
        for (; now < end; entryWeight = weight)
        {
            int hour = double.ConvertToIntegerNative<int>(now);
            (double shedMw, double hours) = Dispatcher?.Discharge(hour, now) ?? (evaluator.Shed(hour), 1);
            double until = double.MinNative(
                double.MinNative(end, hour + 1),
                double.MaxNative(now + hours, Math.BitIncrement(now))
            );
            Record(hour, new(weight * (until - now), entryWeight), shedMw);
            Dispatcher?.Advance(hour, now, until, isShort: shedMw > StateEvaluator.LossThresholdMw);
            now =
                IsIdle && !Ledger.IsInLoss
                    ? double.MaxNative(until, evaluator.NextDoubtfulHour(hour, lastHour))
                    : until;
            work += 10;
        }
    }

    private void Record(int hour, Slice slice, double shedMw)
    {
        (int switched, trigger) = (trigger, -1);
        if (shedMw <= StateEvaluator.LossThresholdMw)
        {
            if (ControlLeads(hour))
                Ledger.RecordControlAlone(slice, job.Engine.Control.ShedMw(evaluator.State, hour));
            else
                Ledger.RecordAdequate();
            return;
        }
        ReadOnlySpan<BusShed> split = job.SystemOnly ? [] : evaluator.Split();
        Loss loss = Ledger.RecordLoss(
            slice,
            shedMw,
            split,
            job.UsesControl ? job.Engine.Control.ShedMw(evaluator.State, hour) : 0
        );
        foreach (ILossObserver observer in observers)
            observer.Observe(new(hour, shedMw, Dispatcher?.GivenMw ?? 0, loss, switched));
        work +=
            30 * observers.Count
            + 4 * split.Length
            + (down is null ? 0 : (100 + evaluator.State.Grid.Components.Length) * (4 + down.Count));
    }
}
