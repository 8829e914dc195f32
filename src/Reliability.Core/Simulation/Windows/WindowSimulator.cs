using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;

namespace Reliability.Core.Simulation.Windows;

/// <summary>Importance sampling for systems with memory, where no weight for each state can be right. One thread's workspace.</summary>
/// <remarks>
/// A window is one day. Only the state at one time, its anchor, is drawn from a tilt; from there the chains run forward and
/// backward at their true rates, so that one weight serves the whole history. A "year" is about as many windows as it has days.
/// </remarks>
internal sealed class WindowSimulator(YearsJob job, Timeline timeline)
{
    // The other windows are anchored at any time of their day, since a bus may be at risk when the system is not.
    private const double ShareAtPeak = 0.5;

    private readonly Grid grid = job.Engine.Grid;
    private readonly Mixture mixture = job.Plan.Mixture;
    private readonly ulong key = job.Engine.Key("windows");
    private readonly OutageHistory history = new(job.Engine.Grid, job.Plan.Mixture);
    private readonly LikelihoodRatio likelihood = new(job.Plan.Mixture);
    private readonly StateEvaluator evaluator = timeline.Evaluator;

    public void Simulate(int year, YearsTally tally)
    {
        ulong yearKey = RandomStream.Child(key, (ulong)year);
        YearKind yearKind = job.Engine.DrawYearKind(yearKey);
        DayOdds days = job.Plan.Windows![Array.IndexOf(grid.Weather, yearKind.Weather)];
        int windows = (days.Days + mixture.CycleLength - 1) / mixture.CycleLength * mixture.CycleLength;
        ulong turns = RandomStream.Child(yearKey, "turns");
        double weights = 0;
        for (int window = 0; window < windows; window++)
        {
            // Each window picks its day from its own slice of the odds.
            ulong windowKey = RandomStream.Child(yearKey, (ulong)window);
            RandomStream random = new(windowKey);
            (int peakHour, double dayWeight) = days.At((window + random.Next()) / windows);
            Day day = new(peakHour / 24 * 24, Math.Min(peakHour / 24 * 24 + 24, yearKind.Hours), peakHour + 0.5);
            double anchor = random.Next() < ShareAtPeak ? day.Peak : double.Lerp(day.Start, day.End, random.Next());

            // Go back, by ever more days, until what came before no longer matters.
            for (int daysBack = grid.Stores.Length > 0 ? 1 : 0; ; daysBack = 2 * daysBack + 1)
            {
                int first = Math.Max(0, day.Start - 24 * daysBack);
                history.DrawAround(windowKey, mixture.TiltOf(turns, window), anchor, first, day.End, yearKind.Hours);
                double weight = WeightOf(day);
                if (TrySimulate(yearKind, first, day, weight * dayWeight / windows))
                {
                    weights += weight;
                    break;
                }
            }
        }
        timeline.CloseYear(tally, 0, weights / windows);
    }

    /// <summary>The history's true density over that of drawing it from any anchor, so that an outage at any time of the day counts as tilted.</summary>
    private double WeightOf(Day day)
    {
        likelihood.Reset(history.InitiallyDown);
        (double from, double density) = (day.Start, 0);
        foreach (OutageEvent next in history.Events)
        {
            AddUntil(next.Time);
            likelihood.Switch(next.Component, next.IsDown);
        }
        AddUntil(day.End);
        return 1 / density;

        void AddUntil(double time)
        {
            if (time <= from)
                return;
            double chance =
                (1 - ShareAtPeak) * (time - from) / (day.End - day.Start)
                + (from <= day.Peak && day.Peak < time ? ShareAtPeak : 0);
            (from, density) = (time, density + chance / likelihood.Weight);
        }
    }

    private bool TrySimulate(YearKind yearKind, int first, Day day, double weight)
    {
        timeline.Start(yearKind, history.InitiallyDown, isStartOfYear: first == 0);
        ReadOnlySpan<OutageEvent> events = history.Events;
        int earlier = 0;
        while (earlier < events.Length && events[earlier].Time < day.Start)
            earlier++;
        Pass(first, day.Start, events[..earlier], 0);
        bool isKnown = first == 0 || KnowsThePast(first, day.Start);
        if (isKnown)
            Pass(day.Start, day.End, events[earlier..], weight);
        timeline.Stop(100 + 6 * grid.Components.Length + 60 * events.Length);
        return isKnown;
    }

    /// <summary>Whether the stores' charge is known, and whether a loss was under way just before the day.</summary>
    private bool KnowsThePast(int first, int dayStart)
    {
        if (first < dayStart)
            return timeline.Dispatcher is not { IsCertain: false };
        timeline.Ledger.RecordAdequate();
        return evaluator.ProvesAdequate(dayStart - 1, dayStart - 1)
            || evaluator.Shed(dayStart - 1) <= StateEvaluator.LossThresholdMw;
    }

    private void Pass(double start, double end, ReadOnlySpan<OutageEvent> events, double weight)
    {
        foreach (OutageEvent next in events)
        {
            timeline.Pass(start, next.Time, weight, weight);
            timeline.Switch(next.Component, next.IsDown);
            start = next.Time;
        }
        timeline.Pass(start, end, weight, weight);
    }

    /// <summary>In hours from the start of the year. The peak is the middle of the hour of highest net load.</summary>
    private readonly record struct Day(int Start, int End, double Peak);
}
