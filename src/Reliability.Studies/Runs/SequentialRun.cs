using Reliability.Core.Estimation;
using Reliability.Core.Simulation;
using Reliability.Studies.Execution;

namespace Reliability.Studies.Runs;

/// <summary>The years of one job, simulated in rounds whose sizes depend only on what the earlier rounds showed.</summary>
internal sealed class SequentialRun(StudyContext context, YearsJob job)
{
    private const int FirstRound = 40;

    // An estimate of the years needed is rough at first, so one round multiplies the years by no more than this.
    private const double MostGrowth = 8;
    private const double LeastGrowth = 1.04;

    public YearsJob Job => job;

    public YearsTally Tally { get; } = job.Run(0, 0);

    /// <summary>The estimates after each round.</summary>
    public List<ConvergencePoint> Rounds { get; } = [];

    public SampledIndices Indices => new(job, Tally);

    /// <summary>The years that the target COV is expected to take in all.</summary>
    public double YearsNeeded => Tally.Years == 0 ? double.PositiveInfinity : Indices.YearsNeeded(context.Settings.Cov);

    public bool IsConverged => YearsNeeded <= Tally.Years;

    /// <summary>The counted work that the target COV is still expected to take.</summary>
    public double WorkLeft =>
        Tally.Years == 0 ? double.PositiveInfinity : Math.Max(0, YearsNeeded - Tally.Years) * Tally.WorkPerYear;

    /// <summary>Whether another round would serve no purpose, or is not allowed.</summary>
    public bool IsSettled => IsConverged || Tally.Years >= Limit || context.Executor.Stop is not null;

    /// <summary>What, if anything, ended a finished run early.</summary>
    public StopCause? StoppedBy =>
        Tally.Years == context.Settings.Years ? null
        : context.Executor.Stop is StopCause cause
        && (cause == StopCause.User || context.Settings.Years is not null || !IsConverged)
            ? cause
        : IsConverged ? null
        : StopCause.MaxYears;

    /// <summary>The most years that the study allows.</summary>
    public int Limit => context.Settings.Years ?? context.Settings.MaxYears;

    /// <summary>Simulates to the target COV, or for the study's fixed number of years.</summary>
    public async Task FinishAsync()
    {
        while (context.Settings.Years is null ? !IsSettled : Tally.Years < Limit && context.Executor.Stop is null)
            await (context.Settings.Years is null || Tally.Years == 0 ? RoundAsync() : RunToAsync(Limit));

        // However short the time, there is an estimate.
        if (Tally.Years == 0 && context.Executor.Stop == StopCause.MaxTime)
            await RoundAsync();
    }

    /// <summary>Simulates to the target COV, or until about so much work is done.</summary>
    public async Task FinishWithinAsync(double work)
    {
        while (!IsSettled && Tally.Counts.Work < 0.9 * work)
            await RoundAsync(work - Tally.Counts.Work);
    }

    /// <summary>Simulates one round towards a COV, by default the study's, of no more than about the given work.</summary>
    public Task RoundAsync(double mostWork = double.PositiveInfinity, double? cov = null)
    {
        double years = Tally.Years,
            wanted = FirstRound;
        if (years > 0)
            wanted = Math.Clamp(
                Math.Min(Indices.YearsNeeded(cov ?? context.Settings.Cov) * 1.02, years + mostWork / Tally.WorkPerYear),
                years * LeastGrowth,
                years * MostGrowth
            );
        return RunToAsync((int)Math.Min(Limit, Math.Ceiling(wanted / job.Plan.CycleYears) * job.Plan.CycleYears));
    }

    public async Task RunToAsync(int years, double? likelyWorkPerYear = null)
    {
        double workPerYear = Tally.Years > 0 ? Tally.WorkPerYear : likelyWorkPerYear ?? GuessWorkPerYear();
        Tally.Merge(
            await context.Executor.RunAsync(
                new Batch<YearsTally>(job, Tally.Years, years - Tally.Years, workPerYear),
                Report
            )
        );
        Report(job.Run(0, 0));
        if (Tally.Years > 0 && Indices.System.ToIndices(1) is var sofar)
            Rounds.Add(new(Tally.Years, sofar.LoleHoursPerYear, sofar.EensMwhPerYear));
    }

    private double GuessWorkPerYear()
    {
        if (job.Engine.Ac is { } ac)
            return (2 * job.Plan.UnitDraws ?? job.Engine.Grid.HoursPerYear) * ac.LikelyWork(0.2);
        return (1 + job.Engine.Grid.SwitchesPerYear)
            * (30 + job.Engine.Grid.Lines.Length)
            * (job.Plan.IsPlain ? 1 : 20);
    }

    private void Report(YearsTally round)
    {
        if (context.Progress is null || Tally.Years + round.Years == 0)
            return;
        YearsTally all = (job with { KeepsYears = false }).Run(0, 0);
        all.Merge(Tally);
        all.Merge(round);
        SampledIndices indices = new(job, all);
        context.Progress.Report(
            new()
            {
                Stage = StudyStage.Simulating,
                Years = all.Years,
                ExpectedYears = context.Settings.Years
                    ?? (int)Math.Clamp(indices.YearsNeeded(context.Settings.Cov), all.Years, Limit),
                Cov = double.IsFinite(indices.System.WorstCov) ? indices.System.WorstCov : null,
            }
        );
    }
}
