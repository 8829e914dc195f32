using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Core.Work;

namespace Reliability.Core.Simulation.States;

/// <summary>Records the time, the energy and the frequency of the loss in a state that has no history.</summary>
/// <remarks>
/// The chains are reversible, so a loss begins in a state as often as it would end there. It does so at the total rate
/// of the state's switches if one of them, drawn by its rate, serves the load. It also does so once an hour if the hour
/// before is served. That needs no coherence.
/// </remarks>
internal sealed class StateVisitor(Grid grid, Mixture mixture, Timeline timeline)
{
    private readonly LikelihoodRatio likelihood = new(mixture);
    private readonly double[] failureRates =
    [
        .. grid.Components.Select(component => 1 / component.Outage?.MttfHours ?? 0),
    ];
    private readonly double[] runningRates = new double[grid.Components.Length];

    /// <summary>Evaluates a state that stands for so many hours before its weight, and returns that weight.</summary>
    public double Visit(YearKind yearKind, int hour, ReadOnlySpan<int> down, double hours, ref RandomStream random)
    {
        likelihood.Reset(down);
        double weight = likelihood.Weight;

        timeline.Start(yearKind, down, isStartOfYear: false);
        if (timeline.HasLossAt(hour))
        {
            RecordEntriesBySwitch(hour, down, weight * hours, ref random);
            RecordAfterHourBefore(yearKind, hour, weight * hours);
        }
        timeline.Stop();

        timeline.Meter.Add(SimulationCost.OfDrawnState(grid.Components.Length));
        return weight;
    }

    /// <summary>
    /// Shows the state just after a neighbour that differs by one switch, and that counts for nothing.
    /// </summary>
    private void RecordEntriesBySwitch(int hour, ReadOnlySpan<int> down, double weightedHours, ref RandomStream random)
    {
        double totalRate = SumSwitchRates(down);
        if (totalRate <= 0)
            return;
        int switched = random.Pick(runningRates);
        bool isDown = down.Contains(switched);

        timeline.Switch(switched, !isDown);
        timeline.Instant(hour, Slice.NoTime);
        timeline.Switch(switched, isDown);
        timeline.Instant(hour, new(WeightedHours: 0, EntryWeight: weightedHours * totalRate));
    }

    /// <summary>Shows the state just after the hour before, which counts for nothing.</summary>
    private void RecordAfterHourBefore(YearKind yearKind, int hour, double weightedHours)
    {
        int hourBefore = (hour + yearKind.Hours - 1) % yearKind.Hours;
        SwitchMaintenance(hour, hourBefore);
        timeline.Instant(hourBefore, Slice.NoTime);
        SwitchMaintenance(hourBefore, hour);
        timeline.Instant(hour, new(weightedHours, EntryWeight: weightedHours));
    }

    /// <summary>
    /// Fills the running sum of the rates at which the components leave a state, and returns the whole.
    /// </summary>
    private double SumSwitchRates(ReadOnlySpan<int> down)
    {
        failureRates.CopyTo(runningRates, 0);
        foreach (int component in down)
            runningRates[component] = 1 / grid.Components[component].Outage?.MttrHours ?? 0;
        for (int component = 1; component < runningRates.Length; component++)
            runningRates[component] += runningRates[component - 1];
        return runningRates.LastOrDefault();
    }

    private void SwitchMaintenance(int fromHour, int toHour)
    {
        foreach (int index in grid.PlannedComponents)
        {
            Component maintenance = grid.Components[index];
            bool willBeDown = maintenance.IsScheduledAt(toHour);
            if (maintenance.IsScheduledAt(fromHour) != willBeDown)
                timeline.Switch(index, willBeDown);
        }
    }
}
