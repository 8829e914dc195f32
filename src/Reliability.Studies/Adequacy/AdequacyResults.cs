using Reliability.Core.Estimation;
using Reliability.Core.Estimation.Convolution;
using Reliability.Core.Model;
using Reliability.Core.Simulation.Windows;
using Reliability.Core.Ways;
using Reliability.Core.Work;
using Reliability.Studies.Analyses;
using Reliability.Studies.Definition;
using Reliability.Studies.Methods;
using Reliability.Studies.Results;
using Reliability.Studies.Runs;
using static System.FormattableString;

namespace Reliability.Studies.Adequacy;

/// <summary>States the result of a run or of a convolution, with the part that each analysis adds.</summary>
internal sealed class AdequacyResults(StudyContext context, IReadOnlyList<IStudyAnalysis> analyses)
{
    /// <exception cref="OperationCanceledException">The run has no years.</exception>
    public static void RequireYears(SequentialRun run)
    {
        if (run.Years == 0)
            throw new OperationCanceledException("The study was stopped before it had simulated a year.");
    }

    /// <exception cref="OperationCanceledException">The run has no years.</exception>
    public StudyResult OfRun(StartedRun started, StopCause? stoppedBy)
    {
        SequentialRun run = started.Run;
        RequireYears(run);
        using Interruption never = Interruption.Never();
        SampledIndices indices = run.Indices;
        StudyResult result = AsIfExact(run.Job.System.Grid, indices.ToTable()) with
        {
            Method = started.Method,
            MethodReason = started.Reason,
            ControlVariate = run.Job.Control is not null,
            Windows = run.Job.Plan is DailyWindows,
            Converged = run.IsConverged && stoppedBy is null,
            StoppedBy = stoppedBy,
            Years = run.Years,
            Convergence = run.Rounds,
            Diagnostics = DiagnosticsOf(indices),
            WaysToFail = indices.Rare is null ? null : Summarise(indices.Rare.Ways),
        };

        result = result.WithWarnings(SamplingWarnings.Of(indices, context.Run, stoppedBy));
        foreach (IStudyAnalysis analysis in analyses)
            result = analysis.AddToSampled(result, indices);
        return result;
    }

    public StudyResult OfConvolution(Grid grid, string? methodReason)
    {
        ExactIndices exact = new(grid);
        (IndexTable indices, double? roundedToMw) = exact.Compute();
        StudyResult result = AsIfExact(grid, indices) with { MethodReason = methodReason };
        if (roundedToMw is not null)
        {
            result = result.WithWarnings(
                Invariant($"The unit sizes have no common step, so they were rounded to {roundedToMw:G2} MW. ")
                    + "Each standard error is the most that this rounding can change its figure."
            );
        }

        foreach (IStudyAnalysis analysis in analyses)
            result = analysis.AddToExact(result, grid, exact);
        return result;
    }

    private static WaysToFail Summarise(KnownWays ways) =>
        new()
        {
            Count = ways.All.Length,
            OutageSetsTried = ways.SetsTried,
            UntriedProbability = ways.UntriedChance,
            LeftOutLoleHoursPerYear = Math.Min(ways.Grid.HoursPerYear, ways.LeftOut.Hours),
            LeftOutEensMwhPerYear = Math.Min(ways.Grid.EnergyMwhPerYear, ways.LeftOut.EnergyMwh),
        };

    private static SamplingDiagnostics DiagnosticsOf(SampledIndices indices) =>
        new()
        {
            YearsWithLoss = indices.Tally.Counts.Loss.Years,
            MeanWeight = indices.MeanWeight.Value,
            EffectiveSampleSize = indices.Evidence.EffectiveYears,
            LargestYearShare = indices.Evidence.LargestShare,
        };

    /// <summary>An exact result, which a simulated one amends.</summary>
    private StudyResult AsIfExact(Grid grid, IndexTable indices)
    {
        Study study = context.Study;
        return new()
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
            Areas = SystemResults.Areas(grid, indices),
            Tiers = context.Changes.LoadTiers is double[] shares ? SystemResults.Tiers(shares, grid, indices) : null,
            System = SystemResults.Summary(grid),
            Warnings = [.. study.Warnings],
            Settings = study.Settings,
            EngineVersion = EngineVersion.Current,
            InputHash = InputHash.Of(study.System),
        };
    }
}
