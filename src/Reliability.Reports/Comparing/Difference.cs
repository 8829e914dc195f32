using MathNet.Numerics.Distributions;

namespace Reliability.Reports.Comparing;

/// <summary>One figure in two results, B less A, and whether that is more than sampling explains.</summary>
internal sealed record Difference(string Name, Estimate A, Estimate B, Estimate Change, bool Significant)
{
    private const double Level = 0.05;

    // Figures that should be equal agree to 9 digits.
    private const double Rounding = 1e-9;

    /// <summary>A two-sided test that takes the runs as independent, with the level shared between so many tests (Bonferroni).</summary>
    public static Difference Of(string name, Estimate a, Estimate b, int tests = 1)
    {
        double level = Level / tests;
        Estimate change = new(b.Value - a.Value, double.Hypot(a.StandardError, b.StandardError));

        // A run that saw no loss shows only that the figure is under a bound, which is in proportion to the log of the level.
        double unseen = ((change.Value > 0 ? a : b).UpperBound ?? 0) * Math.Log(level) / Math.Log(Level);
        double noise =
            Normal.InvCDF(0, 1, 1 - level / 2) * change.StandardError
            + Rounding * Math.Max(Math.Abs(a.Value), Math.Abs(b.Value));
        return new(name, a, b, change, Math.Abs(change.Value) > noise + unseen);
    }

    /// <summary>An interval may be lopsided, so each takes its error from the side that faces the other.</summary>
    public static Difference Of(string name, CapacityValue a, CapacityValue b)
    {
        static Estimate Facing(CapacityValue own, CapacityValue other) =>
            new(own.Value, (other.Value > own.Value ? own.High - own.Value : own.Value - own.Low) / Estimate.Z95);
        return Of(name, Facing(a, b), Facing(b, a));
    }
}
