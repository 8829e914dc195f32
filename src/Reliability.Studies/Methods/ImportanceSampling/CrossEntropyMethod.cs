using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Simulation.States;
using Reliability.Core.Simulation.Windows;
using Reliability.Core.Simulation.Years;
using Reliability.Studies.Limitations;
using Reliability.Studies.Runs;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Methods.ImportanceSampling;

/// <summary>Importance sampling from a mixture that cross-entropy has trained.</summary>
internal sealed class CrossEntropyMethod : SamplingMethod
{
    public override Method Name => Method.CrossEntropy;

    protected override Trait[] CannotHold => [Traits.YearlyCallLimit];

    public static EstimationMethod? Parse(SettingsReview review) =>
        review.Settings.Method == Method.CrossEntropy ? new CrossEntropyMethod() : null;

    /// <summary>Whether states, drawn one by one, take the place of whole years.</summary>
    public static bool SamplesStates(RunFactory runs) =>
        runs.Network.HasCostlyStates
        && (runs.Context.Run.IsSearch || SeparateStates.CostLessThanYears(runs.FullestGrid));

    /// <summary>
    /// Memory needs windows. So does pairing: whole years under two different tilts soon drift apart, while windows
    /// start from nearly the same states.
    /// </summary>
    public static bool SamplesWindows(RunFactory runs) => runs.FullestGrid.HasMemory || runs.PairsYears;

    public static Task<SequentialRun> TrainAsync(RunFactory runs, bool usesControl) =>
        runs.TrainAsync(usesControl, (mixture, hours) => PlanOf(runs, mixture, hours));

    public override async Task<StartedRun> StartAsync(RunFactory runs) =>
        new(await TrainAsync(runs, runs.AddsControlUnasked), Name);

    private static SamplingPlan PlanOf(RunFactory runs, Mixture mixture, HourSampler[] hours)
    {
        if (SamplesStates(runs))
            return SeparateStates.Of(runs.Grid, mixture);
        if (SamplesWindows(runs))
            return new DailyWindows(mixture, [.. hours.Select(sampler => new DayOdds(sampler.ByNetLoad))]);
        return new SequentialYears(mixture);
    }
}
