using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Simulation.States;
using Reliability.Studies.Limitations;
using Reliability.Studies.Runs;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Methods.StateSampling;

/// <summary>Non-sequential simulation: independent states, with the frequency from their transition rates.</summary>
/// <param name="isTilted">Whether the states are drawn from a trained mixture.</param>
internal sealed class StateSamplingMethod(bool isTilted) : SamplingMethod
{
    public override Method Name => Method.StateSampling;

    public override bool DrawsHistories => false;

    protected override Trait[] CannotHold => [Traits.Memory];

    protected override bool DrawsFromWays => isTilted;

    public static EstimationMethod? Parse(SettingsReview review)
    {
        if (review.Settings.Method == Method.StateSampling)
            return new StateSamplingMethod(isTilted: review.Settings.CrossEntropy ?? true);
        review.RejectIf(
            review.Settings.CrossEntropy is not null,
            "crossEntropy",
            "this has no effect without the method state-sampling. "
                + "For sequential simulation, use the method cross-entropy."
        );
        return null;
    }

    protected override async Task<StartedRun> ChooseRunAsync(RunFactory runs)
    {
        SequentialRun run = isTilted
            ? await runs.TrainAsync(runs.AddsControlUnasked, PlanOf)
            : runs.NewRunAsAsked(PlanOf(Mixture.Plain(runs.Grid), hours: null), runs.AddsControlUnasked);
        return new(run, Name);

        MixturePlan PlanOf(Mixture mixture, HourSampler[]? hours) =>
            runs.Network.HasCostlyStates
                ? SeparateStates.Of(mixture.Grid, mixture)
                : new IndependentStates(mixture, hours);
    }
}
