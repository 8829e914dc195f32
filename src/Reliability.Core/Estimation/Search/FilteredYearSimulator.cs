using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Simulation.Years;

namespace Reliability.Core.Estimation.Search;

/// <summary>Carvalho's filter: the plain years of <see cref="YearSimulator"/>, in which a state that the search did not find counts as served.</summary>
/// <remarks>A loss under way is followed to its end, so no event is split in two, and no year has more hours, energy or events than it truly does.</remarks>
internal sealed class FilteredYearSimulator(YearsJob job, Timeline timeline, StateFilter filter)
{
    private readonly ulong key = job.Engine.Key("years");
    private readonly OutageHistory history = new(job.Engine.Grid, job.Plan.Mixture);

    public void Simulate(int year, YearsTally tally)
    {
        ulong yearKey = RandomStream.Child(key, (ulong)year),
            state = 0;
        YearKind yearKind = job.Engine.DrawYearKind(yearKey);
        history.Draw(yearKey, tilt: 0, yearKind.Hours);
        timeline.Start(yearKind, history.InitiallyDown, isStartOfYear: true);
        foreach (int component in history.InitiallyDown)
            state = filter.Switch(state, component, isDown: true);

        double start = 0;
        foreach (OutageEvent next in history.Events)
        {
            Pass(state, start, next.Time);
            timeline.Switch(next.Component, next.IsDown);
            (state, start) = (filter.Switch(state, next.Component, next.IsDown), next.Time);
        }
        Pass(state, start, yearKind.Hours);

        timeline.Stop(3 * job.Engine.Grid.Components.Length + 26 * history.Events.Length);
        timeline.CloseYear(tally, stratum: 0, meanWeight: 1);
    }

    private void Pass(ulong state, double start, double end)
    {
        if (timeline.Ledger.IsInLoss || filter.Holds(state))
            timeline.Pass(start, end, weight: 1, entryWeight: 1);
    }
}
