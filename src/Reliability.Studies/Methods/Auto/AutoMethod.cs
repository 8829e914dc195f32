using Reliability.Core.Estimation;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Simulation.States;
using Reliability.Core.Simulation.Years;
using Reliability.Core.Ways;
using Reliability.Core.Ways.Sampling;
using Reliability.Core.Work;
using Reliability.Studies.Limitations;
using Reliability.Studies.Methods.Exact;
using Reliability.Studies.Methods.ImportanceSampling;
using Reliability.Studies.Runs;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Methods.Auto;

/// <summary>Picks, among the methods that can hold a study, the one with the least counted work.</summary>
/// <remarks>Years at the true rates must meet every way to fail that matters, however many that takes.</remarks>
internal sealed class AutoMethod : SamplingMethod
{
    // Importance sampling is expected to take so many windows at a COV of 2 %.
    private const double UsualWindows = 15_000;
    private const double UsualCov = 0.02;

    // The plain pilot may spend this share of what importance sampling is expected to. If it has no more than that
    // left, it goes on unchallenged.
    private const double PlainPilotShare = 0.1;

    // The tilted pilot may spend the plain run's remaining work divided by this.
    private const double TiltedPilotDivisor = 20;

    // The forecast of plain years is a rough floor. They get a late pilot only if windows need this many times as much.
    private const double SureLead = 4;

    private const double WorkOfCostlyYear = 5e7;

    // A pilot may understate the years needed by this much.
    private const double SafeShareOfCap = 0.5;

    public override Method Name => Method.Auto;

    public static EstimationMethod? Parse(SettingsReview review) =>
        review.Settings.Method == Method.Auto ? new AutoMethod() : null;

    public override EstimationMethod SettleFor(StudyContext context)
    {
        ExactMethod exact = new() { Reason = "With no network to limit it, convolution gives the exact answer." };
        bool mayConvolve = context.Run.FixedYears is null && !context.Network.LimitsFlows(context.Case.Grid);
        return mayConvolve && exact.CanHold(context.Case) ? exact : this;
    }

    protected override async Task<StartedRun> ChooseRunAsync(RunFactory runs)
    {
        StudyCase studyCase = runs.Context.Case;
        if (studyCase.NeedsSimulatedLosses && runs.CanUseControl && !runs.Network.HasCostlyStates)
        {
            return Chosen(
                runs.NewWindows(),
                "The parts of the loss gain nothing from a control variate, and need many losses of every kind."
            );
        }

        SequentialRun plain = runs.NewRun(ways => UntiltedPlan(runs, ways), runs.CanUseControl);
        if (!new CrossEntropyMethod().CanHold(studyCase))
            return Chosen(plain, "A limit on the calls a year needs whole years at the true failure rates.");

        try
        {
            // An interval in MW takes far more years than the target COV shows. Only stores can make windows slow.
            if (runs.Context.Run.IsSearch && runs.FullestGrid.Stores.Length == 0)
                return Chosen(runs.NewWindows(), "A search needs many losses in each of the systems that it tries.");

            return await RaceAsync(runs, plain);
        }
        catch (OperationCanceledException)
        {
            return Chosen(plain, "The run was stopped before importance sampling had been tried.");
        }
    }

    /// <summary>Every component fails at its true rate, and the kinds of year that have risk are favoured.</summary>
    private static MixturePlan UntiltedPlan(RunFactory runs, IReadOnlyList<KnownWays> ways)
    {
        MixturePlan plan = CrossEntropyMethod.SamplesStates(runs)
            ? SeparateStates.Of(runs.Grid, Mixture.Plain(runs.Grid))
            : SequentialYears.Plain(runs.Grid);
        return plan with { Kinds = WayShares.OfKinds(runs.Grid, ways) };
    }

    /// <summary>Runs pilots at the true rates and tilted, where each could pay. Returns the one with less work ahead.</summary>
    private static async Task<StartedRun> RaceAsync(RunFactory runs, SequentialRun plain)
    {
        StudyContext context = runs.Context;
        double tiltedWork = LikelyTiltedWork(runs);
        double yearsForWays = plain.Watch!.ShortageAt(context.Run.Cov).Years;
        double leastPlainYears = Math.Max(yearsForWays, SampledIndices.FewestYearsToConverge);
        double leastPlainWork = leastPlainYears * await WorkPerYearAsync(runs, plain);
        bool meetsWaysSoon = leastPlainWork < tiltedWork || yearsForWays <= context.Run.FixedYears;
        if (meetsWaysSoon)
            await plain.FinishWithinAsync(PlainPilotShare * tiltedWork);

        // A fixed number of years costs least at the true rates, so those are taken if they reach the target.
        bool fixedYearsSuffice = YearsNeeded(plain) <= context.Run.FixedYears;
        if (context.IsStopped || fixedYearsSuffice || WorkAhead(runs, plain) <= PlainPilotShare * tiltedWork)
        {
            string withControl = runs.CanUseControl ? ", with the control variate," : "";
            return Chosen(
                plain,
                $"Years at the true failure rates{withControl} reach the target "
                    + "with less work than importance sampling could."
            );
        }

        SequentialRun tilted = runs.NewWindows();
        if (await LooksBackTooFarAsync(runs, tilted, plain, leastPlainWork))
            return Chosen(
                plain,
                "The stores remember so much of the past that single days cost more than whole years."
            );

        await tilted.FinishWithinAsync(Math.Clamp(WorkAhead(runs, plain) / TiltedPilotDivisor, 1, tiltedWork));
        if (HadPilot(tilted) && !HadPilot(plain) && WorkAhead(runs, tilted) >= SureLead * leastPlainWork)
            await plain.FinishWithinAsync(PlainPilotShare * tiltedWork);

        if (IsBetter(runs, tilted, plain))
        {
            string reason = HadPilot(plain)
                ? "In pilot runs, importance sampling needed less work to reach the target "
                    + "than years at the true failure rates."
                : "Years at the true failure rates would seldom meet a way to fail that matters.";
            return Chosen(tilted, reason);
        }

        return Chosen(
            plain,
            "In pilot runs, years at the true failure rates needed less work to reach the target "
                + "than importance sampling."
        );
    }

    /// <summary>
    /// With stores, a window may have to go back for months. One year of windows shows whether even the fewest that can
    /// converge would cost more than the whole plain run.
    /// </summary>
    private static async Task<bool> LooksBackTooFarAsync(
        RunFactory runs,
        SequentialRun tilted,
        SequentialRun plain,
        double leastPlainWork
    )
    {
        if (runs.FullestGrid.Stores.Length == 0)
            return false;

        await tilted.RunToAsync(years: 1);
        double leastTiltedWork = SampledIndices.FewestYearsToConverge * tilted.Tally.Counts.Work;
        if (!HadPilot(plain) && leastTiltedWork >= SureLead * leastPlainWork)
            await plain.FinishWithinAsync(PlainPilotShare * leastTiltedWork);
        return WorkAhead(runs, plain) < leastTiltedWork;
    }

    /// <summary>A forecast will do for a cheap year. A pilot of costly ones is too dear to start on a guess.</summary>
    private static async Task<double> WorkPerYearAsync(RunFactory runs, SequentialRun plain)
    {
        double likelyWork = plain.Job.Plan.LikelyWorkPerYear(runs.Network.Forecast);
        if (likelyWork < WorkOfCostlyYear)
            return likelyWork;

        await plain.RunToAsync(years: 1);
        return Math.Max(likelyWork, plain.Tally.Counts.Work);
    }

    /// <summary>A single year shows what a year costs, and not how many are needed.</summary>
    private static bool HadPilot(SequentialRun run) => run.Years > 1;

    private static double YearsNeeded(SequentialRun run) => HadPilot(run) ? run.YearsNeeded : double.PositiveInfinity;

    private static double LikelyTiltedWork(RunFactory runs)
    {
        double windows = UsualWindows * Math.Pow(UsualCov / runs.Context.Run.Cov, 2);
        int states = runs.Network.HasCostlyStates ? ForecastCost.StatesPerHour : ForecastCost.StatesPerWindow;
        return Math.Max(UsualWindows, windows) * states * runs.Network.Forecast.PerState;
    }

    /// <summary>The work to the target, which is endless if the run may well reach the cap on years first.</summary>
    private static double WorkAhead(RunFactory runs, SequentialRun run)
    {
        RunOptions options = runs.Context.Run;
        bool mayReachCap = !run.IsSettled && run.YearsNeeded > SafeShareOfCap * options.MaxYears;
        if (!HadPilot(run) || (mayReachCap && options.FixedYears is null))
            return double.PositiveInfinity;

        // A search repeats all the years for each system, so those already run are no saving to it.
        return options.IsSearch ? run.WorkLeft + run.Tally.Counts.Work : run.WorkLeft;
    }

    /// <summary>Where neither run is sure to reach the target, the one that needs fewer years comes nearer.</summary>
    private static bool IsBetter(RunFactory runs, SequentialRun run, SequentialRun other)
    {
        double work = WorkAhead(runs, run);
        double otherWork = WorkAhead(runs, other);
        bool bothAreEndless = double.IsInfinity(work) && double.IsInfinity(otherWork);
        return bothAreEndless ? YearsNeeded(run) < YearsNeeded(other) : work < otherWork;
    }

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
