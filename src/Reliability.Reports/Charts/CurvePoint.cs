namespace Reliability.Reports.Charts;

/// <summary>A point of a curve, and the interval round it.</summary>
internal readonly record struct CurvePoint(double X, double Y, double Low, double High)
{
    public CurvePoint(double x, double y)
        : this(x, y, y, y) { }

    /// <summary>With the 95 % interval of an index, which cannot be negative.</summary>
    public CurvePoint(double x, Estimate y)
        : this(
            x,
            y.Value,
            Math.Max(0, y.Value - Estimate.Z95 * y.StandardError),
            y.UpperBound ?? y.Value + Estimate.Z95 * y.StandardError
        ) { }
}
