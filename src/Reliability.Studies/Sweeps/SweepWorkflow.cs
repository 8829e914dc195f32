using Reliability.Core.Simulation;
using Reliability.Studies.Adequacy;
using Reliability.Studies.Definition;
using Reliability.Studies.Running;
using Reliability.Studies.Runs;

namespace Reliability.Studies.Sweeps;

/// <summary>Runs each scenario as a study of its own, on the same random numbers, and sets each against the first.</summary>
internal static class SweepWorkflow
{
    public static async Task<StudyResult> RunAsync(StudyContext context)
    {
        Study study = context.Study;
        PairableResult? first = null;
        List<SweepRow> rows = [];
        List<string> warnings = [.. study.Warnings];
        foreach (SweepScenario scenario in study.Sweep.TakeWhile(_ => first is null || context.Executor.Stop is null))
        {
            PairableResult outcome;
            try
            {
                outcome = await StudyWorkflow.RunOneAsync(
                    context with
                    {
                        Study = study with { Settings = scenario.Settings, Warnings = [] },
                    }
                );
            }
            catch (OperationCanceledException) when (first is not null)
            {
                break;
            }
            StudyResult result = outcome.Result;
            warnings.AddRange(result.Warnings.Select(warning => $"{scenario.Label}: {warning}"));
            rows.Add(
                new()
                {
                    Values = scenario.Values,
                    Method = result.Method,
                    Converged = result.Converged,
                    Years = result.Years,
                    Indices = result.Indices,
                    CapacityMw = result.Capacity,
                    FromFirst = first is null ? null : Difference(outcome, first),
                }
            );
            first ??= outcome;
        }

        bool isWhole = rows.Count == study.Sweep.Length;
        if (!isWhole)
            warnings.Add($"The sweep was stopped after {rows.Count} of its {study.Sweep.Length} scenarios.");
        return first!.Result with
        {
            Sweep = rows,
            Converged = isWhole && rows.All(row => row.Converged),
            StoppedBy = isWhole ? first.Result.StoppedBy : context.Executor.Stop,
            Warnings = warnings,
        };
    }

    private static SweepDifference Difference(PairableResult row, PairableResult first)
    {
        Loss shared = row.LossErrors.Zip(first.LossErrors, (a, b) => a * b).Aggregate(default(Loss), (a, b) => a + b);
        (AdequacyIndices own, AdequacyIndices other) = (row.Result.Indices, first.Result.Indices);
        return new(
            Less(own.LoleHoursPerYear, other.LoleHoursPerYear, shared.Hours),
            Less(own.EensMwhPerYear, other.EensMwhPerYear, shared.EnergyMwh),
            Less(own.LolfPerYear, other.LolfPerYear, shared.Events)
        )
        {
            CapacityMw =
                row.Result.Capacity is { } capacity && first.Result.Capacity is { } firstCapacity
                    ? Less(
                        AsEstimate(capacity),
                        AsEstimate(firstCapacity),
                        row.CapacityErrors.Zip(first.CapacityErrors, (a, b) => a * b).Sum()
                    )
                    : null,
        };
    }

    private static Estimate AsEstimate(CapacityValue capacity) =>
        new(capacity.Value, (capacity.High - capacity.Low) / 2 / Estimate.Z95);

    private static Estimate Less(Estimate a, Estimate b, double covariance)
    {
        // What is left of two equal samples is rounding.
        double apart = a.StandardError * a.StandardError + b.StandardError * b.StandardError,
            variance = apart - 2 * covariance;
        return new(a.Value - b.Value, variance > 1e-10 * apart ? Math.Sqrt(variance) : 0);
    }
}
