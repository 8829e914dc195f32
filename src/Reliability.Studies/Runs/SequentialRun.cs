using Reliability.Core.Estimation;
using Reliability.Core.Simulation;
using Reliability.Studies.Execution;

namespace Reliability.Studies.Runs;

/// <summary>
/// The years of one job, simulated in rounds whose sizes depend only on what the earlier rounds showed.
/// </summary>
/// <param name="context">The study.</param>
/// <param name="job">The years.</param>
/// <param name="watch">Holds the run to its ways to fail, or null if they do not concern it.</param>
internal sealed class SequentialRun(StudyContext context, YearsJob job, WayWatch? watch = null)
{
    private const int FirstRoundYears = 40;

    // An estimate of the years needed is rough at first, so one round multiplies the years by no more than this.
    private const double MostGrowth = 8;
    private const double LeastGrowth = 1.04;

    // A round aims a little past the years that seem needed, so that it is likely to be the last.
    private const double Overshoot = 1.02;

    // A budget of work counts as spent once this share of it is.
    private const double SpentShare = 0.9;

    private readonly RunOptions options = context.Run;

    /// <summary>Its plan changes if a round shows a way to fail that it needs. The years then start again.</summary>
    public YearsJob Job { get; private set; } = job;

    public WayWatch? Watch => watch;

    public YearsTally Tally { get; private set; } = job.NewTally();

    public int Years => Tally.Years;

    /// <summary>The estimates after each round.</summary>
    public List<ConvergencePoint> Rounds { get; } = [];

    public SampledIndices Indices => new(Job, Tally, watch?.Rare);

    /// <summary>The years that the target COV is expected to take in all.</summary>
    public double YearsNeeded => YearsNeededFor(options.Cov);

    public bool IsConverged => YearsNeeded <= Years && watch is not { WasCutShort: true };

    /// <summary>Whether more years would serve no purpose.</summary>
    public bool IsSettled => YearsNeeded <= Years || HasGivenUp;

    /// <summary>The counted work that the target COV is still expected to take.</summary>
    public double WorkLeft =>
        Years == 0 ? double.PositiveInfinity : Math.Max(0, YearsNeeded - Years) * Tally.WorkPerYear;

    /// <summary>Whether the study allows no further round.</summary>
    public bool MustEnd => Years >= options.YearLimit || context.IsStopped;

    /// <summary>What, if anything, ended a finished run early.</summary>
    public StopCause? StoppedBy
    {
        get
        {
            if (Years == options.FixedYears)
                return null;
            StopCause? stop = context.Executor.Stop;
            if (stop == StopCause.User || (stop is not null && options.FixedYears is not null))
                return stop;
            if (watch is { WasCutShort: true })
                return stop ?? StopCause.MaxTime;

            return IsSettled ? null : stop ?? StopCause.MaxYears;
        }
    }

    private int FirstYears => Job.Plan.IsExhaustive ? Job.Plan.CycleYears : FirstRoundYears;

    /// <summary>
    /// Whether the years look precise enough, and meeting a rare way to fail would take too many more.
    /// </summary>
    private bool HasGivenUp
    {
        get
        {
            if (watch is null || double.IsInfinity(watch.Patience) || Years == 0)
                return false;

            double withoutWays = YearsWithoutWays(options.Cov);
            return withoutWays <= Years && YearsNeeded > Math.Min(options.MaxYears, watch.Patience * withoutWays);
        }
    }

    /// <summary>Simulates to the target COV, or for the study's fixed number of years.</summary>
    public async Task FinishAsync()
    {
        if (options.FixedYears is int fixedYears)
        {
            // The first round measures what a year costs, which sizes the blocks of the rest.
            while (!MustEnd)
                await (Years == 0 ? RoundAsync() : RunToAsync(fixedYears));
        }
        else
        {
            while (!IsSettled && !MustEnd)
                await RoundAsync();
        }

        // However short the time, there is an estimate.
        if (Years == 0 && context.Executor.Stop == StopCause.MaxTime)
            await RoundAsync();
    }

    /// <summary>Simulates to the target COV, or after a first round until about so much work is done.</summary>
    public async Task FinishWithinAsync(double work)
    {
        while (!IsSettled && !MustEnd && (Years < FirstYears || Tally.Counts.Work < SpentShare * work))
            await RoundAsync(work - Tally.Counts.Work);
    }

    /// <summary>
    /// Simulates one round towards a COV, by default the study's, of no more than about the given work.
    /// </summary>
    public async Task RoundAsync(double mostWork = double.PositiveInfinity, double? cov = null)
    {
        double wanted = Years < FirstYears ? FirstYears : YearsAfterRound(mostWork, cov ?? options.Cov);
        double inWholeCycles = Math.Ceiling(wanted / Job.Plan.CycleYears) * Job.Plan.CycleYears;
        await RunToAsync((int)Math.Min(options.YearLimit, inWholeCycles));
        if (watch is null || context.IsStopped || await watch.ReviewAsync(context, Job, Tally) is not SamplingPlan plan)
            return;

        // The years so far showed the need for this plan, so they are no fair sample to keep.
        Job = Job with { Plan = plan };
        Tally = Job.NewTally();
        Rounds.Clear();
        await RoundAsync(mostWork, cov);
    }

    /// <summary>Simulates in one batch until there are so many years in all.</summary>
    public async Task RunToAsync(int years, double? likelyWorkPerYear = null)
    {
        double workPerYear =
            Years > 0
                ? Tally.WorkPerYear
                : likelyWorkPerYear ?? Job.Plan.LikelyWorkPerYear(Job.System.Network.Forecast);
        Batch<YearsTally> batch = new(Job, Years, years - Years, workPerYear);
        Tally.Merge(await context.Executor.RunAsync(batch, ReportProgress));
        if (Years == 0)
            return;

        ReportProgress(roundSoFar: null);
        AdequacyIndices soFar = Indices.System.ToIndices(Job.System.Grid.HoursPerYear);
        Rounds.Add(new(Years, soFar.LoleHoursPerYear, soFar.EensMwhPerYear));
    }

    private double YearsNeededFor(double cov) => Years == 0 ? double.PositiveInfinity : YearsNeededBy(Indices, cov);

    private double YearsWithoutWays(double cov) => new SampledIndices(Job, Tally).YearsNeeded(cov);

    private double YearsNeededBy(SampledIndices indices, double cov)
    {
        double forWays = watch is null || indices.IsExact ? 0 : watch.ShortageAt(cov).Years;
        return Math.Max(forWays, indices.YearsNeeded(cov));
    }

    private double YearsAfterRound(double mostWork, double cov)
    {
        // A run that may give up on its ways first finds out how many years it needs without them.
        double withoutWays = YearsWithoutWays(cov);
        double patience = watch?.Patience ?? double.PositiveInfinity;
        double withWays = YearsNeededFor(cov);
        double needed = Overshoot * (withWays > patience * withoutWays ? withoutWays : withWays);
        double affordable = Years + mostWork / Tally.WorkPerYear;
        return Math.Clamp(Math.Min(needed, affordable), Years * LeastGrowth, Years * MostGrowth);
    }

    private void ReportProgress(YearsTally? roundSoFar)
    {
        if (context.Progress is null)
            return;
        YearsTally all = (Job with { KeepsYears = false, Analyses = [] }).NewTally();
        all.Merge(Tally);
        if (roundSoFar is not null)
            all.Merge(roundSoFar);
        if (all.Years == 0)
            return;

        SampledIndices indices = new(Job, all, watch?.Rare);
        double cov = indices.System.WorstCov;
        context.Progress.Report(
            new()
            {
                Stage = StudyStage.Simulating,
                Years = all.Years,
                ExpectedYears = options.FixedYears
                    ?? (int)Math.Clamp(YearsNeededBy(indices, options.Cov), all.Years, options.MaxYears),
                Cov = double.IsFinite(cov) ? cov : null,
            }
        );
    }
}
