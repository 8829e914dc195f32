namespace Reliability.Core.Model;

/// <summary>
/// The cost of running a unit for an hour at P MW: PerHour + PerMwh × P + PerMw2Hour × P², where PerMw2Hour is at least
/// 0.
/// </summary>
internal sealed record CostCurve(double PerHour, double PerMwh, double PerMw2Hour)
{
    public double At(double mw) => PerHour + (PerMwh + PerMw2Hour * mw) * mw;

    /// <summary>The cost of one more MWh at an output.</summary>
    public double IncrementalAt(double mw) => PerMwh + 2 * PerMw2Hour * mw;

    /// <summary>
    /// The curve of a unit so many times as large, whose MWh cost the same at the same share of its capacity.
    /// </summary>
    public CostCurve Scaled(double factor) => new(PerHour * factor, PerMwh, PerMw2Hour / factor);
}
