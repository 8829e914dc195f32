using Reliability.Core.Simulation;
using Reliability.Studies.Adequacy;

namespace Reliability.Studies.Sweeps;

/// <summary>One result less another, with errors that allow for the random numbers that the two share.</summary>
internal static class PairedDifference
{
    // What is left of the variances of two equal samples is rounding.
    private const double RoundingShare = 1e-10;

    public static SweepDifference Of(PairableResult row, PairableResult first)
    {
        // Where a run saw no loss, its allowance is a bound of its own, and nothing of it cancels.
        bool bothSawLoss = row.Result.Indices.Lolp.UpperBound is null && first.Result.Indices.Lolp.UpperBound is null;
        Loss covariance = bothSawLoss ? row.Allowance * first.Allowance : default;
        foreach ((Loss ofRow, Loss ofFirst) in row.LossErrors.Zip(first.LossErrors))
            covariance += ofRow * ofFirst;

        AdequacyIndices own = row.Result.Indices;
        AdequacyIndices other = first.Result.Indices;
        Estimate lole = Less(own.LoleHoursPerYear, other.LoleHoursPerYear, covariance.Hours);
        Estimate eens = Less(own.EensMwhPerYear, other.EensMwhPerYear, covariance.EnergyMwh);
        Estimate lolf = Less(own.LolfPerYear, other.LolfPerYear, covariance.Events);
        return new(lole, eens, lolf) { CapacityMw = OfCapacity(row, first) };
    }

    private static Estimate? OfCapacity(PairableResult row, PairableResult first)
    {
        if (row.Result.Capacity is not CapacityValue own || first.Result.Capacity is not CapacityValue other)
            return null;
        double covariance = row.CapacityErrors.Zip(first.CapacityErrors, (a, b) => a * b).Sum();
        return Less(AsEstimate(own), AsEstimate(other), covariance);
    }

    private static Estimate AsEstimate(CapacityValue capacity) =>
        new(capacity.Value, (capacity.High - capacity.Low) / 2 / Estimate.Z95);

    private static Estimate Less(Estimate a, Estimate b, double covariance)
    {
        double ifIndependent = a.StandardError * a.StandardError + b.StandardError * b.StandardError;
        double variance = ifIndependent - 2 * covariance;
        return new(a.Value - b.Value, variance > RoundingShare * ifIndependent ? Math.Sqrt(variance) : 0);
    }
}
