using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Core.Work;

namespace Reliability.Core.Simulation.Windows;

/// <summary>Simulates the years of a <see cref="DailyWindows"/> plan.</summary>
internal sealed class WindowSimulator(SimulatedSystem system, DailyWindows plan, Timeline timeline) : IYearSimulator
{
    private readonly Grid grid = system.Grid;
    private readonly Mixture mixture = plan.Mixture;
    private readonly ulong key = system.Key("windows");
    private readonly OutageHistory history = new(system.Grid, plan.Mixture);
    private readonly LikelihoodRatio likelihood = new(plan.Mixture);

    public void Simulate(int year)
    {
        ulong yearKey = RandomStream.Child(key, (ulong)year);
        ulong turnsKey = RandomStream.Child(yearKey, "turns");
        YearKind yearKind = system.DrawYearKind(yearKey);
        DayOdds days = plan.Days[Array.IndexOf(grid.Weather, yearKind.Weather)];
        int windows = mixture.InWholeCycles(days.Days);

        double sumOfWeights = 0;
        for (int number = 0; number < windows; number++)
        {
            ulong windowKey = RandomStream.Child(yearKey, (ulong)number);
            RandomStream random = new(windowKey);

            // Each window picks its day from its own slice of the odds.
            (int peakHour, double dayWeight) = days.At((number + random.Next()) / windows);
            Window window = Window.Around(peakHour, yearKind.Hours);
            double anchor = window.DrawAnchor(ref random);
            int tilt = mixture.TiltOf(turnsKey, number);

            // Go back, by ever more days, until what came before no longer matters.
            for (int daysBack = grid.Stores.Length > 0 ? 1 : 0; ; daysBack = 2 * daysBack + 1)
            {
                int firstHour = Math.Max(0, window.Start - Calendar.HoursPerDay * daysBack);
                history.DrawAround(windowKey, tilt, anchor, firstHour, window.End, yearKind.Hours);
                double weight = WeightOfHistory(window);
                if (TrySimulate(yearKind, firstHour, window, weight * dayWeight / windows))
                {
                    sumOfWeights += weight;
                    break;
                }
            }
        }
        timeline.CloseYear(stratum: 0, sumOfWeights / windows);
    }

    /// <summary>
    /// The history's true density over that of drawing it from any anchor, so that an outage at any time of the day
    /// counts as tilted.
    /// </summary>
    private double WeightOfHistory(Window window)
    {
        likelihood.Reset(history.InitiallyDown);
        double from = window.Start;
        double density = 0;
        foreach (OutageEvent next in history.Events)
        {
            AddAnchorsUntil(next.Time);
            likelihood.Switch(next.Component, next.IsDown);
        }
        AddAnchorsUntil(window.End);
        return 1 / density;

        void AddAnchorsUntil(double time)
        {
            if (time <= from)
                return;
            density += window.ChanceOfAnchor(from, time) / likelihood.Weight;
            from = time;
        }
    }

    /// <summary>Returns false, with nothing added to the year, if the history starts too late.</summary>
    private bool TrySimulate(YearKind yearKind, int firstHour, Window window, double weight)
    {
        ReadOnlySpan<OutageEvent> events = history.Events;
        int earlierEvents = 0;
        while (earlierEvents < events.Length && events[earlierEvents].Time < window.Start)
            earlierEvents++;

        bool isStartOfYear = firstHour == 0;
        timeline.Start(yearKind, history.InitiallyDown, isStartOfYear);
        Pass(firstHour, window.Start, events[..earlierEvents], weight: 0);
        bool knowsThePast = isStartOfYear || KnowsThePast(firstHour, window);
        if (knowsThePast)
            Pass(window.Start, window.End, events[earlierEvents..], weight);
        timeline.Stop();

        timeline.Meter.Add(SimulationCost.OfWindow(grid.Components.Length, events.Length));
        return knowsThePast;
    }

    /// <summary>Whether the stores' charge is known, and whether a loss was under way just before the day.</summary>
    private bool KnowsThePast(int firstHour, Window window)
    {
        if (firstHour < window.Start)
            return timeline.Resources is null || timeline.Resources.IsChargeCertain;
        timeline.PassServed();
        return !timeline.Evaluator.ShedsLoad(window.Start - 1);
    }

    private void Pass(double start, double end, ReadOnlySpan<OutageEvent> events, double weight)
    {
        foreach (OutageEvent next in events)
        {
            timeline.Pass(new(start, next.Time, weight, weight));
            timeline.Switch(next.Component, next.IsDown);
            start = next.Time;
        }
        timeline.Pass(new(start, end, weight, weight));
    }
}
