using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;

namespace Reliability.Core.Simulation.Years;

/// <summary>Sequential Monte Carlo: steps through a year's spans, each of which ends with a failure or a repair. One thread's workspace.</summary>
internal sealed class YearSimulator(YearsJob job, Timeline timeline)
{
    private readonly Mixture mixture = job.Plan.Mixture;
    private readonly ulong key = job.Engine.Key("years");
    private readonly OutageHistory history = new(job.Engine.Grid, job.Plan.Mixture);
    private readonly LikelihoodRatio likelihood = new(job.Plan.Mixture);
    private readonly SpanScreen? screen = job.Engine.Screen;

    // For each span: its state's weight, its highest load, and 0 if it is known to be served.
    private double[] weights = [],
        peaksMw = [];
    private byte[] doubts = [];

    public void Simulate(int year, YearsTally tally)
    {
        ulong yearKey = RandomStream.Child(key, (ulong)year);
        (int tilt, YearKind yearKind) = (mixture.TiltOf(key, year), job.Engine.DrawYearKind(yearKey));
        history.Draw(yearKey, tilt, yearKind.Hours);
        ReadOnlySpan<OutageEvent> events = history.Events;
        if (weights.Length <= events.Length)
            MakeRoom(2 * events.Length + 1);
        double meanWeight = mixture.IsPlain ? 1 : WeighSpans(yearKind.Hours);
        screen?.Mark(yearKind, history.InitiallyDown, events, peaksMw, doubts.AsSpan(0, events.Length + 1));

        timeline.Start(yearKind, history.InitiallyDown, isStartOfYear: true);
        PassSpans(events, yearKind.Hours);
        timeline.Stop(
            3 * job.Engine.Grid.Components.Length
                + (8 + (screen?.EventWork ?? 0) + (mixture.IsPlain ? 0 : 10)) * events.Length
        );
        timeline.CloseYear(tally, tilt, meanWeight);
    }

    private void PassSpans(ReadOnlySpan<OutageEvent> events, int hours)
    {
        double passed = 0;
        for (int span = 0, switched = 0; span <= events.Length; switched = span++)
        {
            // A span that is served matters only to a store that charges in it.
            if (doubts[span] == 0 && timeline.IsIdle)
            {
                int served = doubts.AsSpan(span..(events.Length + 1)).IndexOfAnyExcept((byte)0);
                if (served < 0)
                    return;
                span += served;
            }

            double start = span == 0 ? 0 : events[span - 1].Time;
            if (start > passed)
                timeline.Ledger.RecordAdequate();
            timeline.Switch(events[switched..span]);
            passed = span == events.Length ? hours : events[span].Time;

            // Tilts keep repair rates, so a switch in either direction weighs as the side on which its component is down.
            timeline.Pass(
                start,
                passed,
                weights[span],
                weights[span == 0 ? 0 : span - (events[span - 1].IsDown ? 0 : 1)]
            );
        }
    }

    private void MakeRoom(int spans)
    {
        (weights, peaksMw, doubts) = (new double[spans], new double[spans], new byte[spans]);
        Array.Fill(weights, 1);
        Array.Fill(doubts, (byte)1);
    }

    /// <summary>Finds the weight of each span's state, and returns their mean over time.</summary>
    private double WeighSpans(int hours)
    {
        ReadOnlySpan<OutageEvent> events = history.Events;
        likelihood.Reset(history.InitiallyDown);
        (double start, double weightedHours) = (0, 0);
        for (int span = 0; span < events.Length; start = events[span++].Time)
        {
            weightedHours += (events[span].Time - start) * (weights[span] = likelihood.Weight);
            likelihood.Switch(events[span].Component, events[span].IsDown);
        }
        return (weightedHours + (hours - start) * (weights[events.Length] = likelihood.Weight)) / hours;
    }
}
