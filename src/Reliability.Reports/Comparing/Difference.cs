using MathNet.Numerics.Distributions;

namespace Reliability.Reports.Comparing;

/// <summary>One figure in two results, B less A, and whether that is more than sampling explains.</summary>
internal sealed record Difference(string Name, Estimate A, Estimate B, Estimate Change, bool Significant)
{
    private const double SignificanceLevel = 0.05;

    /// <summary>Figures that should be equal agree to 9 digits.</summary>
    private const double RelativeRounding = 1e-9;

    /// <summary>
    /// A two-sided test that takes the runs as independent, with the level of significance shared between so many
    /// tests (Bonferroni).
    /// </summary>
    public static Difference Of(string name, Estimate a, Estimate b, int tests = 1)
    {
        double level = SignificanceLevel / tests;
        Estimate change = new(b.Value - a.Value, double.Hypot(a.StandardError, b.StandardError));

        double sampling = Normal.InvCDF(mean: 0, stddev: 1, p: 1 - level / 2) * change.StandardError;
        double rounding = RelativeRounding * Math.Max(Math.Abs(a.Value), Math.Abs(b.Value));
        double unseen = UnseenLoss(lower: change.Value > 0 ? a : b, level);
        bool isSignificant = Math.Abs(change.Value) > sampling + rounding + unseen;
        return new(name, a, b, change, isSignificant);
    }

    /// <summary>An interval may be lopsided, so each takes its error from the side that faces the other.</summary>
    public static Difference Of(string name, CapacityValue a, CapacityValue b) => Of(name, Facing(a, b), Facing(b, a));

    /// <summary>
    /// A run that saw no loss shows only that its figure is under a bound. That bound is in proportion to the
    /// logarithm of the level of significance.
    /// </summary>
    private static double UnseenLoss(Estimate lower, double level) =>
        (lower.UpperBound ?? 0) * Math.Log(level) / Math.Log(SignificanceLevel);

    private static Estimate Facing(CapacityValue own, CapacityValue other)
    {
        double reachMw = other.Value > own.Value ? own.High - own.Value : own.Value - own.Low;
        return new(own.Value, reachMw / Estimate.Z95);
    }
}
