using Reliability.Core.Simulation;

namespace Reliability.Studies.Adequacy;

/// <summary>A result, with each year's part in the errors of its figures, by which it can be paired with another.</summary>
/// <remarks>The squares of a figure's parts add up to its variance. Their products with another's add up to the covariance.</remarks>
internal sealed record PairableResult(StudyResult Result)
{
    /// <summary>Empty if the years were not kept, or the result is exact.</summary>
    public Loss[] LossErrors { get; init; } = [];

    public double[] CapacityErrors { get; init; } = [];

    public static Loss[] ErrorsOf(YearsTally tally, double[] strata)
    {
        if (tally.ByYear is null || tally.YearsByTilt.Min() < 2)
            return [];
        Loss[] means = new Loss[strata.Length];
        foreach ((int stratum, Loss loss) in tally.ByYear)
            means[stratum] += loss * (1.0 / tally.YearsByTilt[stratum]);
        double[] scales =
        [
            .. strata.Zip(tally.YearsByTilt, (share, years) => share / Math.Sqrt(years * (years - 1.0))),
        ];
        return [.. tally.ByYear.Select(year => (year.Loss - means[year.Stratum]) * scales[year.Stratum])];
    }
}
