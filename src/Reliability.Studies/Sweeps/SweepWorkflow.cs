using Reliability.Studies.Adequacy;
using Reliability.Studies.Definition;
using Reliability.Studies.Execution;

namespace Reliability.Studies.Sweeps;

/// <summary>
/// Runs each scenario as a study of its own, on the same random numbers, and sets each against the first.
/// </summary>
internal static class SweepWorkflow
{
    /// <param name="study">A study with a sweep.</param>
    /// <param name="executor">Says when to stop.</param>
    /// <param name="runScenario">Runs a study so that its years can be paired.</param>
    public static async Task<StudyResult> RunAsync(
        Study study,
        IExecutor executor,
        Func<Study, Task<PairableResult>> runScenario
    )
    {
        PairableResult? first = null;
        List<SweepRow> rows = [];
        List<string> warnings = [.. study.Warnings];
        foreach (SweepScenario scenario in study.Sweep)
        {
            PairableResult found;
            try
            {
                found = await runScenario(study with { Settings = scenario.Settings, Warnings = [] });
            }
            catch (OperationCanceledException) when (first is not null)
            {
                break;
            }

            warnings.AddRange(found.Result.Warnings.Select(warning => $"{scenario.Label}: {warning}"));
            rows.Add(RowOf(scenario, found, first));
            first ??= found;
            if (executor.Stop is not null)
                break;
        }

        bool isWhole = rows.Count == study.Sweep.Length;
        if (!isWhole)
            warnings.Add($"The sweep was stopped after {rows.Count} of its {study.Sweep.Length} scenarios.");
        return first!.Result with
        {
            Sweep = rows,
            Converged = isWhole && rows.All(row => row.Converged),
            StoppedBy = isWhole ? first.Result.StoppedBy : executor.Stop,
            Warnings = warnings,
        };
    }

    private static SweepRow RowOf(SweepScenario scenario, PairableResult found, PairableResult? first) =>
        new()
        {
            Values = scenario.Values,
            Method = found.Result.Method,
            Converged = found.Result.Converged,
            Years = found.Result.Years,
            Indices = found.Result.Indices,
            CapacityMw = found.Result.Capacity,
            FromFirst = first is null ? null : PairedDifference.Of(found, first),
        };
}
