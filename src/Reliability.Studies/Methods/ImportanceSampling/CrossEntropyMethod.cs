using Reliability.Core.Simulation.States;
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

    protected override async Task<StartedRun> ChooseRunAsync(RunFactory runs) => new(await TrainAsync(runs), Name);

    /// <summary>
    /// The trained run. Memory needs windows in its place. So does pairing: whole years under two different tilts soon
    /// drift apart, while windows start from nearly the same states.
    /// </summary>
    private static async Task<SequentialRun> TrainAsync(RunFactory runs)
    {
        bool usesControl = runs.AddsControlUnasked;
        if (SamplesStates(runs))
            return await runs.TrainAsync(usesControl, (mixture, _) => SeparateStates.Of(mixture.Grid, mixture));
        if (runs.FullestGrid.HasMemory || runs.PairsYears)
            return runs.NewWindows();
        return await runs.TrainAsync(usesControl, (mixture, _) => new SequentialYears(mixture));
    }
}
