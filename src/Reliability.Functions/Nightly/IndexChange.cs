namespace Reliability.Functions.Nightly;

/// <summary>
/// The difference in an index from the previous run. It is significant if it exceeds 1.96 times the combined standard
/// error of the two.
/// </summary>
internal sealed record IndexChange(double Difference, bool Significant)
{
    // A difference within this share of the earlier value is never significant, even between exact figures.
    private const double RelativeTolerance = 1e-9;

    public static IndexChange Between(Estimate before, Estimate now)
    {
        double difference = now.Value - before.Value;
        double combinedError = double.Hypot(now.StandardError, before.StandardError);
        double threshold = Estimate.Z95 * combinedError + RelativeTolerance * before.Value;
        return new IndexChange(difference, Significant: Math.Abs(difference) > threshold);
    }
}
