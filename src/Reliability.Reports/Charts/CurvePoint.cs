namespace Reliability.Reports.Charts;

/// <summary>A point of a curve, and the interval round it.</summary>
internal readonly record struct CurvePoint(double X, double Y, double Low, double High)
{
    /// <summary>A point with no interval.</summary>
    public static CurvePoint Exact(double x, double y) => new(x, y, Low: y, High: y);

    /// <summary>A point in the 95 % interval of an index, which cannot be negative.</summary>
    public static CurvePoint Estimated(double x, Estimate y)
    {
        double halfWidth = Estimate.Z95 * y.StandardError;
        double low = Math.Max(0, y.Value - halfWidth);
        double high = y.UpperBound ?? y.Value + halfWidth;
        return new(x, y.Value, low, high);
    }
}
