using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Simulation.States;
using Reliability.Core.Simulation.Years;
using Reliability.Studies.Limitations;
using Reliability.Studies.Methods.Exact;
using Reliability.Studies.Methods.ImportanceSampling;
using Reliability.Studies.Runs;
using Reliability.Studies.Settings;
using Reliability.Studies.Training;

namespace Reliability.Studies.Methods.Auto;

/// <summary>Picks, among the methods that can hold a study, the one with the least counted work.</summary>
internal sealed class AutoMethod : SamplingMethod
{
    // Tilted years lose load in most of their hours, and it takes about 150 of them to trust an error.
    private const double LeastTiltedWorkPerHour = 150 * 60;

    // The plain pilot may spend this share of what training would.
    private const double PlainPilotShare = 0.5;

    // Training is skipped while the plain run has no more than this many times its work left.
    private const double TrainingMargin = 2;

    // The tilted pilots may spend the plain run's remaining work divided by these.
    private const double FirstPilotDivisor = 20;
    private const double SecondPilotDivisor = 5;

    // A short pilot has seldom met the largest weights, so it can understate the work by this factor.
    private const double PilotOptimism = 4;

    public override Method Name => Method.Auto;

    public static EstimationMethod? Parse(SettingsReview review) =>
        review.Settings.Method == Method.Auto ? new AutoMethod() : null;

    public override EstimationMethod SettleFor(StudyContext context)
    {
        ExactMethod exact = new() { Reason = "With no network to limit it, convolution gives the exact answer." };
        bool mayConvolve = context.Run.FixedYears is null && !context.Network.LimitsFlows(context.Case.Grid);
        return mayConvolve && exact.CanHold(context.Case) ? exact : this;
    }

    public override async Task<StartedRun> StartAsync(RunFactory runs)
    {
        StudyCase studyCase = runs.Context.Case;
        if (studyCase.NeedsSimulatedLosses && runs.CanUseControl && !runs.Network.HasCostlyStates)
        {
            SequentialRun tilted = await CrossEntropyMethod.TrainAsync(runs, usesControl: false);
            return Chosen(
                tilted,
                "The parts of the loss gain nothing from a control variate, and need many losses of every kind."
            );
        }

        SequentialRun plain = runs.NewRun(UntiltedPlan(runs), runs.CanUseControl);
        if (!new CrossEntropyMethod().CanHold(studyCase))
            return Chosen(plain, "A limit on the calls a year needs whole years at the true failure rates.");
        try
        {
            return await RaceAsync(runs, plain);
        }
        catch (OperationCanceledException) when (plain.Years > 0)
        {
            return Chosen(plain, "The run was stopped before importance sampling had been tried.");
        }
    }

    private static SamplingPlan UntiltedPlan(RunFactory runs) =>
        CrossEntropyMethod.SamplesStates(runs)
            ? SeparateStates.Of(runs.Grid, Mixture.Plain(runs.Grid))
            : SequentialYears.Plain(runs.Grid);

    /// <summary>
    /// Runs pilots at the true rates and, if it could pay, tilted. Returns the one with less work ahead.
    /// </summary>
    private static async Task<StartedRun> RaceAsync(RunFactory runs, SequentialRun plain)
    {
        double trainingWork = TrainingEffort.LikelyWork(runs.Network);
        await plain.FinishWithinAsync(PlainPilotShare * trainingWork);
        if (plain.IsConverged || runs.Context.IsStopped || !CouldTiltingPay(runs, plain, trainingWork))
        {
            string withControl = runs.CanUseControl ? ", with the control variate," : "";
            return Chosen(
                plain,
                $"Years at the true failure rates{withControl} reach the target "
                    + "with less work than importance sampling could."
            );
        }

        SequentialRun tilted = await CrossEntropyMethod.TrainAsync(runs, runs.CanUseControl);
        await tilted.FinishWithinAsync(Math.Clamp(plain.WorkLeft / FirstPilotDivisor, 1, trainingWork));
        bool leadsNarrowly = WorkAhead(runs, plain) / WorkAhead(runs, tilted) is >= 1 and < PilotOptimism;
        if (leadsNarrowly)
            await tilted.FinishWithinAsync(plain.WorkLeft / SecondPilotDivisor);

        if (tilted.Years > 0 && WorkAhead(runs, tilted) <= WorkAhead(runs, plain))
        {
            return Chosen(
                tilted,
                "In pilot runs, importance sampling needed less work to reach the target "
                    + "than years at the true failure rates."
            );
        }
        return Chosen(
            plain,
            "In pilot runs, years at the true failure rates needed less work to reach the target "
                + "than importance sampling."
        );
    }

    /// <summary>In a search it always could, since the years are run again for each system.</summary>
    private static bool CouldTiltingPay(RunFactory runs, SequentialRun plain, double trainingWork)
    {
        bool needsManyTiltedYears = !runs.Network.HasCostlyStates && !CrossEntropyMethod.SamplesWindows(runs);
        double leastTiltedWork = needsManyTiltedYears ? LeastTiltedWorkPerHour * runs.Grid.HoursPerYear : 0;
        bool isNearlyDone = plain.WorkLeft <= TrainingMargin * trainingWork + leastTiltedWork;
        return runs.Context.Run.IsSearch || !isNearlyDone;
    }

    /// <summary>A search repeats all the years for each system, so those already run are no saving to it.</summary>
    private static double WorkAhead(RunFactory runs, SequentialRun run) =>
        runs.Context.Run.IsSearch ? run.WorkLeft + run.Tally.Counts.Work : run.WorkLeft;

    private static StartedRun Chosen(SequentialRun run, string reason)
    {
        Method method = run.Job switch
        {
            { Plan: IndependentStates } => Method.StateSampling,
            { Plan.IsPlain: false } => Method.CrossEntropy,
            { Control: not null } => Method.ControlVariate,
            _ => Method.Plain,
        };
        return new(run, method, reason);
    }
}
