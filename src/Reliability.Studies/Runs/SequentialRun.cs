using Reliability.Core.Estimation;
using Reliability.Core.Simulation;
using Reliability.Studies.Execution;

namespace Reliability.Studies.Runs;

/// <summary>
/// The years of one job, simulated in rounds whose sizes depend only on what the earlier rounds showed.
/// </summary>
internal sealed class SequentialRun(StudyContext context, YearsJob job)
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

    public YearsJob Job => job;

    public YearsTally Tally { get; } = job.NewTally();

    public int Years => Tally.Years;

    /// <summary>The estimates after each round.</summary>
    public List<ConvergencePoint> Rounds { get; } = [];

    public SampledIndices Indices => new(job, Tally);

    /// <summary>The years that the target COV is expected to take in all.</summary>
    public double YearsNeeded => Years == 0 ? double.PositiveInfinity : Indices.YearsNeeded(options.Cov);

    public bool IsConverged => YearsNeeded <= Years;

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
            return IsConverged ? null : stop ?? StopCause.MaxYears;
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
            while (!IsConverged && !MustEnd)
                await RoundAsync();
        }

        // However short the time, there is an estimate.
        if (Years == 0 && context.Executor.Stop == StopCause.MaxTime)
            await RoundAsync();
    }

    /// <summary>Simulates to the target COV, or until about so much work is done.</summary>
    public async Task FinishWithinAsync(double work)
    {
        while (!IsConverged && !MustEnd && Tally.Counts.Work < SpentShare * work)
            await RoundAsync(work - Tally.Counts.Work);
    }

    /// <summary>
    /// Simulates one round towards a COV, by default the study's, of no more than about the given work.
    /// </summary>
    public Task RoundAsync(double mostWork = double.PositiveInfinity, double? cov = null)
    {
        double wanted = Years == 0 ? FirstRoundYears : YearsAfterRound(mostWork, cov ?? options.Cov);
        double inWholeCycles = Math.Ceiling(wanted / job.Plan.CycleYears) * job.Plan.CycleYears;
        return RunToAsync((int)Math.Min(options.YearLimit, inWholeCycles));
    }

    /// <summary>Simulates in one batch until there are so many years in all.</summary>
    public async Task RunToAsync(int years, double? likelyWorkPerYear = null)
    {
        double workPerYear =
            Years > 0
                ? Tally.WorkPerYear
                : likelyWorkPerYear ?? job.Plan.LikelyWorkPerYear(job.System.Network.Forecast);
        Batch<YearsTally> batch = new(job, Years, years - Years, workPerYear);
        Tally.Merge(await context.Executor.RunAsync(batch, ReportProgress));
        if (Years == 0)
            return;

        ReportProgress(roundSoFar: null);
        AdequacyIndices soFar = Indices.System.ToIndices(job.System.Grid.HoursPerYear);
        Rounds.Add(new(Years, soFar.LoleHoursPerYear, soFar.EensMwhPerYear));
    }

    private double YearsAfterRound(double mostWork, double cov)
    {
        double needed = Indices.YearsNeeded(cov) * Overshoot;
        double affordable = Years + mostWork / Tally.WorkPerYear;
        return Math.Clamp(Math.Min(needed, affordable), Years * LeastGrowth, Years * MostGrowth);
    }

    private void ReportProgress(YearsTally? roundSoFar)
    {
        if (context.Progress is null)
            return;
        YearsTally all = (job with { KeepsYears = false, Analyses = [] }).NewTally();
        all.Merge(Tally);
        if (roundSoFar is not null)
            all.Merge(roundSoFar);
        if (all.Years == 0)
            return;

        SampledIndices indices = new(job, all);
        double cov = indices.System.WorstCov;
        context.Progress.Report(
            new()
            {
                Stage = StudyStage.Simulating,
                Years = all.Years,
                ExpectedYears = options.FixedYears
                    ?? (int)Math.Clamp(indices.YearsNeeded(options.Cov), all.Years, options.MaxYears),
                Cov = double.IsFinite(cov) ? cov : null,
            }
        );
    }
}
