using Reliability.Core.Estimation;
using Reliability.Core.Work;
using Reliability.Studies.Runs;

namespace Reliability.Studies.Methods.Auto;

/// <summary>
/// Runs pilots of years at the true rates and of windows, where each could pay, and picks the cheaper.
/// </summary>
/// <param name="runs">Makes the windows.</param>
/// <param name="plain">The years at the true rates.</param>
internal sealed class PilotRace(RunFactory runs, SequentialRun plain)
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

    // A forecast will do for a cheaper year than this. A pilot of costlier ones is too dear to start on a guess.
    private const double WorkOfCostlyYear = 5e7;

    // A pilot may understate the years needed by this much.
    private const double SafeShareOfCap = 0.5;

    private const string WindowsWon =
        "In pilot runs, importance sampling needed less work to reach the target than years at the true failure rates.";
    private const string YearsWon =
        "In pilot runs, years at the true failure rates needed less work to reach the target than importance sampling.";
    private const string YearsAreHopeless =
        "Years at the true failure rates would take too long to meet every way to fail that matters.";
    private const string WindowsAreHopeless =
        "The stores remember so much of the past that single days cost more than whole years.";

    private readonly RunOptions options = runs.Context.Run;

    private string YearsAreCheap =>
        $"Years at the true failure rates{(runs.CanUseControl ? ", with the control variate," : "")} reach the target "
        + "with less work than importance sampling could.";

    private double LikelyTiltedWork
    {
        get
        {
            double windows = UsualWindows * Math.Pow(UsualCov / options.Cov, 2);
            int states = runs.Network.HasCostlyStates ? ForecastCost.StatesPerHour : ForecastCost.StatesPerWindow;
            return Math.Max(UsualWindows, windows) * states * runs.Network.Forecast.PerState;
        }
    }

    /// <summary>Returns the run with less work ahead, and why it was picked.</summary>
    public async Task<(SequentialRun Winner, string Reason)> RunAsync()
    {
        double plainPilotWork = PlainPilotShare * LikelyTiltedWork;
        double yearsForWays = plain.Watch!.ShortageAt(options.Cov).Years;
        double leastPlainYears = Math.Max(yearsForWays, SampledIndices.FewestYearsToConverge);
        double leastPlainWork = leastPlainYears * await WorkPerPlainYearAsync();
        bool meetsWaysSoon = leastPlainWork < LikelyTiltedWork || yearsForWays <= options.FixedYears;
        if (meetsWaysSoon)
            await plain.FinishWithinAsync(plainPilotWork);

        // A fixed number of years costs least at the true rates, so those are taken if they reach the target.
        bool fixedYearsSuffice = YearsNeeded(plain) <= options.FixedYears;
        if (runs.Context.IsStopped || fixedYearsSuffice || WorkAhead(plain) <= plainPilotWork)
            return (plain, YearsAreCheap);

        SequentialRun tilted = runs.NewWindows();
        if (await LooksBackTooFarAsync(tilted, leastPlainWork))
            return (plain, WindowsAreHopeless);

        await tilted.FinishWithinAsync(Math.Clamp(WorkAhead(plain) / TiltedPilotDivisor, 1, LikelyTiltedWork));
        if (HadPilot(tilted) && !HadPilot(plain) && WorkAhead(tilted) >= SureLead * leastPlainWork)
            await plain.FinishWithinAsync(plainPilotWork);

        if (!IsBetter(tilted, plain))
            return (plain, YearsWon);
        return (tilted, HadPilot(plain) ? WindowsWon : YearsAreHopeless);
    }

    /// <summary>A single year shows what a year costs, and not how many are needed.</summary>
    private static bool HadPilot(SequentialRun run) => run.Years > 1;

    private static double YearsNeeded(SequentialRun run) => HadPilot(run) ? run.YearsNeeded : double.PositiveInfinity;

    private async Task<double> WorkPerPlainYearAsync()
    {
        double likelyWork = plain.Job.Plan.LikelyWorkPerYear(runs.Network.Forecast);
        if (likelyWork < WorkOfCostlyYear)
            return likelyWork;

        await plain.RunToAsync(years: 1);
        return Math.Max(likelyWork, plain.Tally.Counts.Work);
    }

    /// <summary>
    /// With stores, a window may have to go back for months. One year of windows shows whether even the fewest that can
    /// converge would cost more than the whole plain run.
    /// </summary>
    private async Task<bool> LooksBackTooFarAsync(SequentialRun tilted, double leastPlainWork)
    {
        if (runs.FullestGrid.Stores.Length == 0)
            return false;

        await tilted.RunToAsync(years: 1);
        double leastTiltedWork = SampledIndices.FewestYearsToConverge * tilted.Tally.Counts.Work;
        if (!HadPilot(plain) && leastTiltedWork >= SureLead * leastPlainWork)
            await plain.FinishWithinAsync(PlainPilotShare * leastTiltedWork);
        return WorkAhead(plain) < leastTiltedWork;
    }

    /// <summary>The work to the target, which is endless if the run may well reach the cap on years first.</summary>
    private double WorkAhead(SequentialRun run)
    {
        bool mayReachCap = !run.IsSettled && run.YearsNeeded > SafeShareOfCap * options.MaxYears;
        if (!HadPilot(run) || (mayReachCap && options.FixedYears is null))
            return double.PositiveInfinity;

        // A search repeats all the years for each system, so those already run are no saving to it.
        return options.IsSearch ? run.WorkLeft + run.Tally.Counts.Work : run.WorkLeft;
    }

    /// <summary>Where neither run is sure to reach the target, the one that needs fewer years comes nearer.</summary>
    private bool IsBetter(SequentialRun run, SequentialRun other)
    {
        double work = WorkAhead(run);
        double otherWork = WorkAhead(other);
        bool bothAreEndless = double.IsInfinity(work) && double.IsInfinity(otherWork);
        return bothAreEndless ? YearsNeeded(run) < YearsNeeded(other) : work < otherWork;
    }
}
