using System.Runtime.CompilerServices;
using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Resources;
using Reliability.Core.Model;
using Reliability.Core.Work;

namespace Reliability.Core.Simulation;

/// <summary>
/// Follows a state as components switch and time passes, and has every loss recorded. One thread's workspace.
/// </summary>
internal sealed class Timeline
{
    private readonly StateEvaluator evaluator;
    private readonly LossRecorder recorder;
    private readonly bool[] isComponentDown;
    private readonly bool[] willBeDown;

    public Timeline(BlockWorkspace block, LossRecorder recorder)
    {
        evaluator = block.Evaluator;
        Grid grid = evaluator.State.Grid;
        this.recorder = recorder;
        isComponentDown = block.IsDown;
        willBeDown = new bool[grid.Components.Length];
        Resources = grid.HasMemory ? new(grid, evaluator, recorder.Meter) : null;
    }

    public StateEvaluator Evaluator => evaluator;

    /// <summary>Runs the stores and the time-limited resources. It is null if the system has none.</summary>
    public ResourceDispatcher? Resources { get; }

    /// <summary>Counts the work of the present year.</summary>
    public WorkMeter Meter => recorder.Meter;

    /// <summary>Whether nothing happens in a span that is served.</summary>
    public bool IsIdle => Resources is null || Resources.IsIdle;

    /// <summary>Whether the last slice of time shed load.</summary>
    public bool IsInLoss => recorder.IsInLoss;

    /// <summary>As <see cref="IsIdle"/>, but only until something switches.</summary>
    private bool IsAtRest => Resources is null || Resources.IsAtRest();

    /// <summary>
    /// Starts at a midnight with some components down. The resources know nothing of the past, unless it is the start
    /// of the year.
    /// </summary>
    public void Start(YearKind yearKind, ReadOnlySpan<int> initiallyDown, bool isStartOfYear)
    {
        evaluator.Reset(yearKind);
        Resources?.Reset(isStartOfYear);
        Array.Clear(isComponentDown);
        foreach (int component in initiallyDown)
        {
            evaluator.Switch(component, isDown: true);
            isComponentDown[component] = true;
        }
        recorder.Start(initiallyDown);

        if (isStartOfYear)
            LookBackAt(yearKind.Hours - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Switch(int component, bool isDown)
    {
        evaluator.Switch(component, isDown);
        isComponentDown[component] = isDown;
        recorder.NoteSwitch(component);
    }

    /// <summary>
    /// Follows some events with no time passing. An outage that begins and ends among them costs next to nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Switch(ReadOnlySpan<OutageEvent> events)
    {
        if (events.Length > 1)
            SwitchNetOf(events[..^1]);

        // The last event stands alone, since it is the trigger of any loss that follows.
        if (events.Length > 0)
            Switch(events[^1].Component, events[^1].IsDown);
    }

    /// <summary>Lets a span pass in the present state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pass(OutageSpan span)
    {
        if (span.Start == span.End)
            return;
        int firstHour = HourOf(span.Start);
        int lastHour = HourOf(Math.Ceiling(span.End)) - 1;

        // Most spans end here: one dispatch is known to serve their highest load.
        if (IsAtRest && evaluator.ProvesAdequate(firstHour, lastHour))
            PassServed();
        else
            PassHourByHour(span, lastHour);
    }

    /// <summary>
    /// Looks at the hour before the first. That adds nothing, but a loss that is already under way is no new event.
    /// </summary>
    public void LookBackAt(int hour)
    {
        double shedMw = 0;
        if (Resources is not null)
            shedMw = Resources.Discharge(hour, 0).ShedMw;
        else if (!evaluator.ProvesAdequate(hour, hour))
            shedMw = evaluator.Shed(hour);
        Record(hour, Slice.NoTime, shedMw);
    }

    /// <summary>Lets time pass that is known to be served, which ends any event.</summary>
    public void PassServed() => recorder.RecordServed();

    /// <summary>
    /// Records one hour of the present state as the given slice, with no time passing for any resource.
    /// </summary>
    public void Instant(int hour, Slice slice) => Record(hour, slice, evaluator.Shed(hour));

    /// <summary>Whether the present state has anything to record in an hour, with no help from any resource.</summary>
    public bool HasLossAt(int hour) => evaluator.ShedsLoad(hour) || recorder.ControlShedsAlone(hour);

    /// <summary>Counts what the evaluator has done since <see cref="Start"/>.</summary>
    public void Stop() => recorder.CountEvaluations();

    public void CloseYear(int stratum, double meanWeight) => recorder.CloseYear(stratum, meanWeight);

    private static int HourOf(double time) => double.ConvertToIntegerNative<int>(time);

    /// <summary>Switches only the components that some events leave in another state than they found them.</summary>
    private void SwitchNetOf(ReadOnlySpan<OutageEvent> events)
    {
        Span<bool> wanted = willBeDown;
        isComponentDown.CopyTo(wanted);
        foreach (ref readonly OutageEvent next in events)
            wanted[next.Component] = next.IsDown;

        for (int component = 0; ; component++)
        {
            int unchanged = wanted[component..].CommonPrefixLength(isComponentDown.AsSpan(component));
            component += unchanged;
            if (component == wanted.Length)
                return;
            Switch(component, wanted[component]);
        }
    }

    /// <summary>A slice ends with the hour, with the span, or when a resource runs out.</summary>
    private void PassHourByHour(OutageSpan span, int lastHour)
    {
        double now = span.Start;
        double entryWeight = span.EntryWeight;
        while (now < span.End)
        {
            int hour = HourOf(now);
            (double shedMw, double dispatchHours) = Resources?.Discharge(hour, now) ?? (evaluator.Shed(hour), 1);
            double endOfDispatch = double.MaxNative(now + dispatchHours, Math.BitIncrement(now));
            double until = double.MinNative(double.MinNative(span.End, hour + 1), endOfDispatch);

            Record(hour, new(span.Weight * (until - now), entryWeight), shedMw);
            Resources?.Advance(hour, now, until);
            Meter.Add(SimulationCost.OfSlice);

            bool maySkipServedHours = IsAtRest && !IsInLoss;
            now = maySkipServedHours ? double.MaxNative(until, evaluator.NextDoubtfulHour(hour, lastHour)) : until;
            entryWeight = span.Weight;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Record(int hour, Slice slice, double shedMw)
    {
        if (shedMw > StateEvaluator.LossThresholdMw)
            recorder.RecordLoss(hour, slice, shedMw, Resources);
        else
            recorder.RecordServed(hour, slice);
    }
}
