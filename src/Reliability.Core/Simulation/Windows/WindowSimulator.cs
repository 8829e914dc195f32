using System.Runtime.InteropServices;
using Reliability.Core.Dispatch.Resources;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Core.Sampling.Windows;
using Reliability.Core.Work;

namespace Reliability.Core.Simulation.Windows;

/// <summary>Simulates the years of a <see cref="DailyWindows"/> plan.</summary>
internal sealed class WindowSimulator(SimulatedSystem system, DailyWindows plan, Timeline timeline) : IYearSimulator
{
    private readonly Grid grid = system.Grid;
    private readonly ulong key = system.Key("windows");
    private readonly OutageHistory history = new(plan.Cells.Grid);
    private readonly WindowDensity density = new(plan.Cells);
    private readonly double[] unavailabilities = new double[plan.Cells.Grid.Components.Length];

    // The history is drawn for the mixture's grid. These are its components' numbers in the simulated one.
    private readonly int[] ownNumbers = plan.Cells.Grid.ComponentNumbersIn(system.Grid);
    private readonly List<int> ownInitiallyDown = [];

    // No store is certain before it has had the time to fill from empty.
    private readonly int fewestDaysBack = system.Grid.Stores.Select(DaysToFill).DefaultIfEmpty().Max();

    public void Simulate(int year)
    {
        ulong yearKey = RandomStream.Child(key, (ulong)year);
        int windows = plan.WindowsPerYear;
        double sumOfWeights = 0;
        for (int number = 0; number < windows; number++)
        {
            ulong windowKey = RandomStream.Child(yearKey, (ulong)number);
            RandomStream random = new(windowKey);

            // Each window picks its cell from its own slice of the shares.
            double point = (number + random.Next()) / windows;
            (Window window, Anchor anchor) = plan.Cells.Draw(point, ref random, unavailabilities);
            if (plan.TakesSingleHours)
                window = window with { OnlyHour = (int)anchor.Time };

            sumOfWeights += Simulate(windowKey, window, anchor) * window.Hours / window.YearHours;
        }

        timeline.CloseYear(stratum: 0, meanWeight: sumOfWeights);
    }

    private static int DaysToFill(Store store)
    {
        const double DaysOfAnyYear = 1e6;
        double hours = store.EnergyMwh == 0 ? 0 : store.EnergyMwh / (store.ChargeMw * store.Efficiency);
        return (int)Math.Clamp(Math.Ceiling(hours / Calendar.HoursPerDay), 1, DaysOfAnyYear);
    }

    /// <summary>Goes back by ever more days, until what came before no longer matters. Returns the weight.</summary>
    private double Simulate(ulong windowKey, Window window, Anchor anchor)
    {
        int daysBack = fewestDaysBack;
        int firstHour = DrawHistory(windowKey, window, anchor, daysBack);
        double chance = density.Of(window, history.InitiallyDown, history.Events);
        double weight = grid.YearKinds[window.Kind].Probability / chance / plan.WindowsPerYear;
        timeline.Meter.Add(SimulationCost.OfWeighingWindow(plan.Cells.Ways.Length, density.CellsWeighed));

        while (!TrySimulate(firstHour, window, weight))
        {
            daysBack = 2 * daysBack + 1;
            firstHour = DrawHistory(windowKey, window, anchor, daysBack);
        }

        return weight;
    }

    /// <summary>Returns the history's first hour.</summary>
    private int DrawHistory(ulong windowKey, Window window, Anchor anchor, int daysBack)
    {
        int firstHour = Math.Max(0, window.Start - Calendar.HoursPerDay * daysBack);
        history.DrawAround(windowKey, anchor, firstHour, window.End, window.YearHours);
        return firstHour;
    }

    /// <summary>Returns false, with nothing added to the year, if the history starts too late.</summary>
    private bool TrySimulate(int firstHour, Window window, double weight)
    {
        ReadOnlySpan<OutageEvent> events = history.Events;
        int earlierEvents = 0;
        while (earlierEvents < events.Length && events[earlierEvents].Time < window.Start)
            earlierEvents++;

        bool isStartOfYear = firstHour == 0;
        timeline.Start(grid.YearKinds[window.Kind], OwnInitiallyDown(), isStartOfYear);
        Pass(firstHour, window.Start, events[..earlierEvents], weight: 0);

        bool knowsThePast = isStartOfYear || KnowsThePast(firstHour, window, events[earlierEvents..]);
        if (knowsThePast)
            Pass(window.Start, window.End, events[earlierEvents..], weight);

        timeline.Stop();
        timeline.Meter.Add(SimulationCost.OfWindow(grid.Components.Length, events.Length));
        return knowsThePast;
    }

    private ReadOnlySpan<int> OwnInitiallyDown()
    {
        ownInitiallyDown.Clear();
        foreach (int component in history.InitiallyDown)
        {
            if (ownNumbers[component] != Grid.NoComponent)
                ownInitiallyDown.Add(ownNumbers[component]);
        }

        return CollectionsMarshal.AsSpan(ownInitiallyDown);
    }

    /// <summary>Whether the stores' charge is known, and whether a loss was under way just before the day.</summary>
    private bool KnowsThePast(int firstHour, Window window, ReadOnlySpan<OutageEvent> toCome)
    {
        if (firstHour < window.Start)
            return timeline.Resources is null || KnowsCharges(timeline.Resources, toCome);

        if (timeline.Resources is null)
        {
            timeline.LookBackAt(window.Start - 1);
            return true;
        }

        timeline.PassServed();
        return !timeline.Evaluator.ShedsLoad(window.Start - 1);
    }

    /// <summary>A store's charge does not matter if it is out throughout the window.</summary>
    private bool KnowsCharges(ResourceDispatcher resources, ReadOnlySpan<OutageEvent> toCome)
    {
        foreach (OutageEvent next in toCome)
        {
            int component = ownNumbers[next.Component];
            if (
                component != Grid.NoComponent
                && grid.Components[component].Resource is int resource
                && resources.IsUncertain(resource)
            )
                return false;
        }

        return !resources.HasUncertainInService();
    }

    private void Pass(double start, double end, ReadOnlySpan<OutageEvent> events, double weight)
    {
        foreach (OutageEvent next in events)
        {
            int component = ownNumbers[next.Component];
            if (component == Grid.NoComponent)
                continue;

            timeline.Pass(new(start, next.Time, weight, weight));
            timeline.Switch(component, next.IsDown);
            start = next.Time;
        }

        timeline.Pass(new(start, end, weight, weight));
    }
}
