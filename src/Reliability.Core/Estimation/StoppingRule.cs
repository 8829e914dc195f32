using Reliability.Core.Simulation;

namespace Reliability.Core.Estimation;

/// <summary>Says how many years it takes until a run's errors are both small enough and to be trusted.</summary>
internal static class StoppingRule
{
    private const int MinYears = SampledIndices.FewestYearsToConverge;
    private const int MinYearsInStratum = 4;

    // Errors that come mostly from a stratum of few years are themselves too noisy for 1.96 of them to cover 95 %.
    private const double MinDegreesOfFreedom = 35;

    // With fewer effective years than these, a sample's own variance is too poor a guide to stop on.
    private const double MinEffectivePlainYears = 100;
    private const double MinEffectiveTiltedYears = 30;

    /// <summary>
    /// The years that a target COV is expected to take in all. If it is met, that is at most the years run.
    /// </summary>
    public static double YearsNeeded(this SampledIndices indices, double cov)
    {
        if (indices.Job.Plan.IsExhaustive)
            return Math.Ceiling((double)indices.Tally.Years / indices.Job.Plan.CycleYears)
                * indices.Job.Plan.CycleYears;

        if (indices.IsExact)
            return MinYears;
        double fewestYears = Math.Max(MinYears, MinYearsInStratum / indices.Job.Plan.Strata.Min());
        double growth = Math.Max(GrowthForCov(indices, cov), GrowthForStrata(indices));
        growth = Math.Max(growth, GrowthForEvidence(indices, cov));
        return Math.Max(fewestYears, indices.Tally.Years * growth);
    }

    /// <summary>
    /// Sampling error shrinks as the root of the years, and the allowances for what was not seen as the years.
    /// </summary>
    private static double GrowthForCov(SampledIndices indices, double cov)
    {
        double forSampling = Math.Pow(indices.Seen.WorstCov / cov, 2);
        double forAllowance = indices.System.WorstCov / cov;
        return Math.Max(forSampling, forAllowance);
    }

    /// <summary>Little evidence will do if one more event could not matter anyway.</summary>
    private static double GrowthForEvidence(SampledIndices indices, double cov)
    {
        double minEffectiveYears = indices.Job.Plan.IsPlain ? MinEffectivePlainYears : MinEffectiveTiltedYears;
        double forEffectiveYears = minEffectiveYears / indices.Evidence.EffectiveYears;
        double forHarmlessEvent = indices.WithUnseenErrorOnly.WorstCov / cov;
        return Math.Min(forEffectiveYears, forHarmlessEvent);
    }

    private static double GrowthForStrata(SampledIndices indices) =>
        indices.Strata.Length > 1 ? MinDegreesOfFreedom / DegreesOfFreedom(indices) : 0;

    /// <summary>Satterthwaite's, for whichever of the system's three variances has fewest.</summary>
    private static double DegreesOfFreedom(SampledIndices indices)
    {
        Loss total = default;
        Loss squares = default;
        for (int stratum = 0; stratum < indices.Strata.Length; stratum++)
        {
            Loss variance = indices.VarianceFrom(stratum);
            total += variance;
            squares += variance * variance * (1.0 / (indices.Tally.YearsByStratum[stratum] - 1));
        }

        double ofHours = Ratio(total.Hours, squares.Hours);
        double ofEnergy = Ratio(total.EnergyMwh, squares.EnergyMwh);
        double ofEvents = Ratio(total.Events, squares.Events);
        return Math.Min(Math.Min(ofHours, ofEnergy), ofEvents);

        static double Ratio(double total, double squares) =>
            squares > 0 ? total * total / squares : double.PositiveInfinity;
    }
}
