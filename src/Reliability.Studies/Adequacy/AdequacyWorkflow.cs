using Reliability.Core.Estimation;
using Reliability.Core.Estimation.Convolution;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Studies.Analyses.AcLimits;
using Reliability.Studies.Analyses.Causes;
using Reliability.Studies.Analyses.Diagnosing;
using Reliability.Studies.Analyses.Sensitivities;
using Reliability.Studies.Methods;
using Reliability.Studies.Runs;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Adequacy;

/// <summary>The adequacy study: choose a method, train if it needs it, simulate in rounds, and state the result.</summary>
internal static class AdequacyWorkflow
{
    public static async Task<PairableResult> RunAsync(StudyContext context)
    {
        Grid grid = context.GridOf(context.Study.Scaled());
        MethodChoice choice = new(context, grid);
        if (choice.IsExact())
            return new(Convolve(context.Study, grid) with { MethodReason = choice.Reason });

        SequentialRun run = await choice.StartAsync(context.EngineOf(grid));
        await run.FinishAsync();
        StudyResult result = Summarise(context.Study, run, run.StoppedBy) with { MethodReason = choice.Reason };
        if (context.Settings.Diagnose == true)
            result = await AddTrueYearsAsync(result, new(context, run.Job.Engine));
        return new(result) { LossErrors = PairableResult.ErrorsOf(run.Tally, run.Job.Plan.Strata) };
    }

    /// <exception cref="OperationCanceledException">The run has no years.</exception>
    public static StudyResult Summarise(Study study, SequentialRun run, StopCause? stoppedBy)
    {
        if (run.Tally.Years == 0)
            throw new OperationCanceledException("The study was stopped before it had simulated a year.");
        (Grid grid, SampledIndices indices) = (run.Job.Engine.Grid, run.Indices);
        (IndexTable table, Evidence evidence) = (indices.ToTable(), indices.Evidence);
        SensitivityAnalysis? sensitivities =
            study.Settings.Sensitivities == true ? new(grid, indices, run.Job.Engine.HasNetwork) : null;
        bool isTilted = study.Settings.Method == Method.CrossEntropy || !run.Job.Plan.IsPlain;
        AcAnalysis? ac = run.Job.Engine.Ac is null ? null : new(run.Job, indices);
        return Result(
            study,
            grid,
            table,
            [.. SamplingWarnings.Of(run, study.Settings, stoppedBy), .. ac?.Warnings() ?? []]
        ) with
        {
            Method =
                run.Job.Plan.ByStates && study.Settings.Method != Method.CrossEntropy ? Method.StateSampling
                : isTilted ? Method.CrossEntropy
                : run.Job.UsesControl ? Method.ControlVariate
                : Method.Plain,
            ControlVariate = run.Job.UsesControl,
            Windows = run.Job.Plan.Windows is not null,
            Converged = run.IsConverged && stoppedBy is null,
            StoppedBy = stoppedBy,
            Years = run.Tally.Years,
            Diagnosis = WhenAndWhyParts.OfSample(grid, study.Settings, table.System, indices),
            Sensitivities = sensitivities?.OfComponents(),
            LoadSensitivities = sensitivities?.OfLoads(),
            CapSensitivities = sensitivities?.OfCaps(),
            Ac = ac?.Result(),
            Convergence = run.Rounds,
            Diagnostics = new()
            {
                YearsWithLoss = run.Tally.Counts.Loss.Years,
                MeanWeight = indices.MeanWeight.Value,
                EffectiveSampleSize = evidence.EffectiveYears,
                LargestYearShare = evidence.LargestShare,
            },
        };
    }

    public static StudyResult Convolve(Study study, Grid grid)
    {
        ExactIndices exact = new(grid);
        (IndexTable indices, double? roundedToMw) = exact.Compute();
        StudyResult result = Result(
            study,
            grid,
            indices,
            roundedToMw is null
                ? []
                :
                [
                    $"The unit sizes have no common step, so they were rounded to {roundedToMw:G2} MW. Each standard error is the most that this rounding can change its figure.",
                ]
        );
        return result with
        {
            Diagnosis = WhenAndWhyParts.OfExact(grid, study.Settings, indices.System, exact.ByMonthAndHour),
        };
    }

    private static async Task<StudyResult> AddTrueYearsAsync(StudyResult result, TrueYears years)
    {
        const int FewEvents = 100;
        Severity? severity = await years.SeverityAsync();
        Diagnosis diagnosis = result.Diagnosis! with
        {
            Severity = severity,
            WellBeing = await years.WellBeingAsync(result.Indices.Lolp),
        };
        string[] doubts =
            diagnosis is { Severity: null } or { WellBeing: null }
                ? ["The run was stopped before its diagnosis was whole."]
            : severity!.Years * severity.LossDaysPerYear.Value < FewEvents
                ?
                [
                    $"The distributions rest on only {severity.Years * severity.LossDaysPerYear.Value:F0} days with loss in {severity.Years} years at the true failure rates, so their tails are rough.",
                ]
            : [];
        return result with { Diagnosis = diagnosis, Warnings = [.. result.Warnings, .. doubts] };
    }

    /// <summary>An exact result, which a simulated one amends.</summary>
    private static StudyResult Result(Study study, Grid grid, IndexTable indices, IEnumerable<string> warnings) =>
        new()
        {
            Name = study.Name,
            Method = Method.Exact,
            ControlVariate = false,
            Converged = true,
            Years = 0,
            HoursPerYear = grid.HoursPerYear,
            Indices = indices.System,
            Criteria = [.. study.Criteria.Select(criterion => criterion.Judge(indices.System))],
            Buses = SystemResults.Buses(study, grid, indices),
            Areas =
            [
                .. SystemResults
                    .Groups(grid, indices, GroupKind.Area)
                    .Select(area => new AreaResult(area.Name, area.Indices)),
            ],
            Tiers = study.Settings.LoadTiers is string tiers
                ?
                [
                    .. NumberLists
                        .Tiers(tiers)!
                        .Zip(SystemResults.Groups(grid, indices, GroupKind.Tier), (share, tier) =>
                            new TierResult(share, tier.Indices)
                        ),
                ]
                : null,
            System = SystemResults.Summary(grid),
            Warnings = [.. study.Warnings, .. warnings],
            Settings = study.Settings,
            EngineVersion = StudyRunner.EngineVersion,
            InputHash = InputHash.Of(study.System),
        };
}
