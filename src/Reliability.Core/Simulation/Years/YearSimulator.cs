using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Core.Work;

namespace Reliability.Core.Simulation.Years;

/// <summary>
/// Sequential Monte Carlo: steps through a year's spans, each of which ends with a failure or a repair. Span i lies
/// before event i, and the last span follows the last event.
/// </summary>
internal sealed class YearSimulator(SimulatedSystem system, SequentialYears plan, Timeline timeline) : IYearSimulator
{
    private const byte Served = 0;
    private const byte InDoubt = 1;

    private readonly ulong key = system.Key(SequentialYears.Streams);
    private readonly Mixture mixture = plan.Mixture;
    private readonly OutageHistory history = new(system.Grid);
    private readonly LikelihoodRatio likelihood = new(plan.Mixture);
    private readonly ISpanScreen? screen = system.Network.NewScreen();

    // For each span: the weight of its state, and whether the screen has left it in doubt.
    private double[] weights = [];

    private byte[] doubts = [];

    public void Simulate(int year)
    {
        ulong yearKey = RandomStream.Child(key, (ulong)year);
        int tilt = mixture.TiltOf(key, year);
        (int kind, double kindWeight) = plan.Kinds.Draw(year, yearKey);
        YearKind yearKind = system.Grid.YearKinds[kind];
        history.Draw(yearKey, mixture.Tilts[tilt], yearKind.Hours);

        ReadOnlySpan<OutageEvent> events = history.Events;
        MakeRoomFor(events.Length);
        double meanWeight = mixture.IsPlain ? 1 : WeighSpans(events, yearKind.Hours);
        long screenWork = screen?.Mark(yearKind, history.InitiallyDown, events, doubts.AsSpan(0, events.Length + 1))
            ?? 0;

        timeline.Start(yearKind, history.InitiallyDown, isStartOfYear: true);
        PassSpans(events, yearKind.Hours, kindWeight);
        timeline.Stop();

        timeline.Meter.Add(screenWork + CostOfYear(events.Length));
        timeline.CloseYear(stratum: tilt, meanWeight);
    }

    private void PassSpans(ReadOnlySpan<OutageEvent> events, int hours, double kindWeight)
    {
        int eventsFollowed = 0;
        double passedUntil = 0;
        for (int span = 0; span <= events.Length; span++)
        {
            // A span that is served matters only to a store that charges in it.
            if (doubts[span] == Served && timeline.IsIdle)
            {
                int servedSpans = doubts.AsSpan(span..(events.Length + 1)).IndexOfAnyExcept(Served);
                if (servedSpans < 0)
                    return;
                span += servedSpans;
            }

            double start = span == 0 ? 0 : events[span - 1].Time;
            double end = span == events.Length ? hours : events[span].Time;
            if (start > passedUntil)
                timeline.PassServed();
            timeline.Switch(events[eventsFollowed..span]);
            timeline.Pass(new(start, end, kindWeight * weights[span], kindWeight * EntryWeight(events, span)));
            eventsFollowed = span;
            passedUntil = end;
        }
    }

    /// <summary>
    /// Tilts keep repair rates, so a switch either way weighs as the side on which its component is down.
    /// </summary>
    private double EntryWeight(ReadOnlySpan<OutageEvent> events, int span)
    {
        if (span == 0)
            return weights[0];
        int spansBack = events[span - 1].IsDown ? 0 : 1;
        return weights[span - spansBack];
    }

    /// <summary>Finds the weight of each span's state, and returns their mean over time.</summary>
    private double WeighSpans(ReadOnlySpan<OutageEvent> events, int hours)
    {
        likelihood.Reset(history.InitiallyDown);
        double start = 0;
        double weightedHours = 0;
        for (int span = 0; span < events.Length; span++)
        {
            OutageEvent next = events[span];
            double weight = likelihood.Weight;
            weights[span] = weight;
            weightedHours += (next.Time - start) * weight;
            likelihood.Switch(next.Component, next.IsDown);
            start = next.Time;
        }

        weights[events.Length] = likelihood.Weight;
        weightedHours += (hours - start) * weights[events.Length];
        return weightedHours / hours;
    }

    private void MakeRoomFor(int events)
    {
        if (events < weights.Length)
            return;
        int spans = 2 * events + 1;
        weights = new double[spans];

        doubts = new byte[spans];
        Array.Fill(weights, 1);
        Array.Fill(doubts, InDoubt);
    }

    private long CostOfYear(int events) =>
        SimulationCost.OfYear(system.Grid.Components.Length, events, isWeighed: !mixture.IsPlain);
}
