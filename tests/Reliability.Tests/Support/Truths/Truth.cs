namespace Reliability.Tests.Support.Truths;

/// <summary>Two close bounds on a true figure. They differ by the most that the states left out could add.</summary>
internal sealed record Truth(double Low, double High)
{
    // Solvers and sums agree to about this share, so an exact result may differ by as much.
    private const double Rounding = 1e-6;

    /// <summary>How far a value lies above the upper bound, or (if negative) below the lower.</summary>
    public double Gap(double value)
    {
        double slack = Rounding * Math.Abs(High);
        return value - Math.Clamp(value, Low - slack, High + slack);
    }

    /// <summary>
    /// By how many of its standard errors an estimate misses. One that is wrong and claims no error misses by infinity.
    /// If it states an upper bound, that is the end of its 95 % interval.
    /// </summary>
    public double Miss(Estimate found)
    {
        double gap = Gap(found.Value);
        double error = found.UpperBound is double bound ? (bound - found.Value) / Estimate.Z95 : found.StandardError;
        return gap == 0 ? 0 : gap / error;
    }

    /// <summary>As for an estimate. The error is that which the interval implies on the side of the truth.</summary>
    public double Miss(CapacityValue found)
    {
        double gap = Gap(found.Value);
        double reach = gap > 0 ? found.Value - found.Low : found.High - found.Value;
        return gap == 0 ? 0 : Estimate.Z95 * gap / reach;
    }
}
