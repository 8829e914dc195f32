using Reliability.Core.Estimation;
using Reliability.Core.Simulation;
using Reliability.Studies.Runs;

namespace Reliability.Studies.Adequacy;

/// <summary>
/// A result, with each year's part in the errors of its figures, by which it can be paired with another.
/// </summary>
/// <remarks>
/// The squares of a figure's parts add up to its variance. Their products with another's add up to the covariance.
/// </remarks>
internal sealed record PairableResult(StudyResult Result)
{
    /// <summary>Empty if the years were not kept, or the result is exact.</summary>
    public Loss[] LossErrors { get; init; } = [];

    /// <summary>
    /// The part of the errors that allows for what the years did not show, which like systems have in common.
    /// </summary>
    public Loss Allowance { get; init; }

    public double[] CapacityErrors { get; init; } = [];

    public static PairableResult Of(StudyResult result, SequentialRun run)
    {
        SampledIndices indices = run.Indices;
        Loss allowance = Loss.Combine(indices.System.Variance, indices.Seen.Variance, (all, seen) =>
            Math.Sqrt(Math.Max(0, all - seen))
        );
        Loss[] errors = indices.IsComplete ? [] : ErrorsOf(run.Tally, run.Job.Plan.Strata);
        return new(result) { LossErrors = errors, Allowance = allowance };
    }

    private static Loss[] ErrorsOf(YearsTally tally, double[] strata)
    {
        if (tally.ByYear is null || !tally.HasVariancesByStratum)
            return [];
        Loss[] means = new Loss[strata.Length];
        foreach ((int stratum, Loss loss) in tally.ByYear)
            means[stratum] += loss * (1.0 / tally.YearsByStratum[stratum]);
        double[] scales =
        [
            .. strata.Zip(tally.YearsByStratum, (share, years) => share / Math.Sqrt(years * (years - 1.0))),
        ];
        return [.. tally.ByYear.Select(year => (year.Loss - means[year.Stratum]) * scales[year.Stratum])];
    }
}
