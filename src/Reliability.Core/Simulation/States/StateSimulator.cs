using System.Runtime.InteropServices;
using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;

namespace Reliability.Core.Simulation.States;

/// <summary>Non-sequential Monte Carlo: independent states and hours, about as many for a "year" as it has hours. One thread's workspace.</summary>
/// <remarks>
/// The chains are reversible, so a loss begins in a state as often as it would end there: at the total rate of its
/// switches, if one of them, drawn by its rate, serves the load; and once an hour if the hour before does. That needs no coherence.
/// </remarks>
internal sealed class StateSimulator(YearsJob job, Timeline timeline)
{
    private readonly Grid grid = job.Engine.Grid;
    private readonly Mixture mixture = job.Plan.Mixture;
    private readonly ulong key = job.Engine.Key("states");
    private readonly LikelihoodRatio likelihood = new(job.Plan.Mixture);
    private readonly StateEvaluator evaluator = timeline.Evaluator;
    private readonly List<int> drawn = [];
    private readonly double[] failureRates =
    [
        .. job.Engine.Grid.Components.Select(component => 1 / component.Outage?.MttfHours ?? 0),
    ];
    private readonly double[] rates = new double[job.Engine.Grid.Components.Length];

    public void Simulate(int year, YearsTally tally)
    {
        ulong yearKey = RandomStream.Child(key, (ulong)year);
        YearKind yearKind = job.Engine.DrawYearKind(yearKey);
        HourSampler? sampler = job.Plan.Hours?[Array.IndexOf(grid.Weather, yearKind.Weather)];
        int states = sampler is null
            ? yearKind.Hours
            : (yearKind.Hours + mixture.CycleLength - 1) / mixture.CycleLength * mixture.CycleLength;
        double weights = 0;
        for (int state = 0; state < states; state++)
        {
            RandomStream random = new(RandomStream.Child(yearKey, (ulong)state));
            (int hour, double hourWeight) = sampler?.Draw(ref random) ?? (state, 1);
            StateDraw.Fill(drawn, grid, mixture.Tilts[mixture.TiltOf(yearKey, state)].V, hour, ref random);
            weights += Visit(
                yearKind,
                hour,
                CollectionsMarshal.AsSpan(drawn),
                hourWeight * yearKind.Hours / states,
                ref random
            );
        }
        timeline.CloseYear(tally, 0, weights / states);
    }

    /// <summary>Evaluates a state that stands for so many hours before its weight, and returns that weight.</summary>
    public double Visit(YearKind yearKind, int hour, ReadOnlySpan<int> down, double hours, ref RandomStream random)
    {
        likelihood.Reset(down);
        timeline.Start(yearKind, down, isStartOfYear: false);
        if (
            !evaluator.ProvesAdequate(hour, hour) && evaluator.Shed(hour) > StateEvaluator.LossThresholdMw
            || timeline.ControlLeads(hour)
        )
            RecordLoss(hour, down, likelihood.Weight * hours, ref random);
        timeline.Stop(50 + 2 * grid.Components.Length);
        return likelihood.Weight;
    }

    /// <summary>Shows the ledger the state twice, each time just after a neighbour that counts for nothing.</summary>
    private void RecordLoss(int hour, ReadOnlySpan<int> down, double weight, ref RandomStream random)
    {
        failureRates.CopyTo(rates, 0);
        foreach (int component in down)
            rates[component] = 1 / grid.Components[component].Outage?.MttrHours ?? 0;
        for (int component = 1; component < rates.Length; component++)
            rates[component] += rates[component - 1];

        if (rates is [.., > 0 and double totalRate])
        {
            int switched = random.Pick(rates);
            bool isDown = down.Contains(switched);
            timeline.Switch(switched, !isDown);
            timeline.Instant(hour, default);
            timeline.Switch(switched, isDown);
            timeline.Instant(hour, new(0, weight * totalRate));
        }

        int before = (hour + evaluator.State.YearKind.Hours - 1) % evaluator.State.YearKind.Hours;
        SwitchPlans(hour, before);
        timeline.Instant(before, default);
        SwitchPlans(before, hour);
        timeline.Instant(hour, new(weight, weight));
    }

    private void SwitchPlans(int fromHour, int toHour)
    {
        foreach (int plan in grid.Scheduled)
        {
            if (grid.Components[plan].IsScheduledAt(fromHour) != grid.Components[plan].IsScheduledAt(toHour))
                timeline.Switch(plan, grid.Components[plan].IsScheduledAt(toHour));
        }
    }
}
