using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Simulation.Years;
using Reliability.Core.Work;

namespace Reliability.Core.Estimation.Search;

/// <summary>Simulates the years of a <see cref="FilteredYears"/> plan.</summary>
internal sealed class FilteredYearSimulator(SimulatedSystem system, FilteredYears plan, Timeline timeline)
    : IYearSimulator
{
    private readonly ulong key = system.Key(SequentialYears.Streams);
    private readonly OutageHistory history = new(system.Grid);
    private readonly StateFilter filter = plan.Filter;

    public void Simulate(int year)
    {
        ulong yearKey = RandomStream.Child(key, (ulong)year);
        YearKind yearKind = system.DrawYearKind(yearKey);
        history.Draw(yearKey, plan.Mixture.Tilts[0], yearKind.Hours);

        ulong stateKey = 0;
        foreach (int component in history.InitiallyDown)
            stateKey = filter.Switch(stateKey, component, isDown: true);

        timeline.Start(yearKind, history.InitiallyDown, isStartOfYear: true);
        double start = 0;
        foreach (OutageEvent next in history.Events)
        {
            Pass(stateKey, start, next.Time);
            timeline.Switch(next.Component, next.IsDown);
            stateKey = filter.Switch(stateKey, next.Component, next.IsDown);
            start = next.Time;
        }
        Pass(stateKey, start, yearKind.Hours);
        timeline.Stop();

        timeline.Meter.Add(SimulationCost.OfFilteredYear(system.Grid.Components.Length, history.Events.Length));
        timeline.CloseYear(stratum: 0, meanWeight: 1);
    }

    private void Pass(ulong stateKey, double start, double end)
    {
        if (timeline.IsInLoss || filter.IsKnownToFail(stateKey))
            timeline.Pass(new(start, end, Weight: 1, EntryWeight: 1));
    }
}
