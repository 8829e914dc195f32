using System.Globalization;
using static System.FormattableString;

namespace Reliability.Reports.PlainText;

/// <summary>Prints only the digits of an estimate that its error supports.</summary>
internal static class Figures
{
    /// <summary>The significant digits of a figure that has no sampling error.</summary>
    public const int ExactDigits = 6;

    private const int BoundDigits = 2;

    /// <summary>A figure smaller than this is printed with an exponent.</summary>
    private const double SmallestPlain = 1e-4;

    /// <summary>A value keeps one digit of its own until its error is this many times as large.</summary>
    private const double DwarfingRatio = 1000;

    /// <summary>Keeps 0.3 / 3, which is just under 0.1 in binary, in the decade where it belongs.</summary>
    private const double DecadeNudge = 1e-12;

    /// <summary>Decimals beyond these are noise of the arithmetic, and must not move a bound by a whole unit.</summary>
    private const int TrustedDecimals = 9;

    /// <summary>
    /// Such as "10.5 ± 0.4", "(5.53 ± 0.12)e-7", "9.39418" if it is exact, or "&lt; 0.031" if it is a bound.
    /// </summary>
    public static string Format(Estimate estimate)
    {
        if (estimate.UpperBound is double bound)
            return $"< {Significant(RoundUp(bound), BoundDigits)}";

        bool hasError = estimate.StandardError > 0 && double.IsFinite(estimate.StandardError);
        return hasError ? WithError(estimate.Value, estimate.StandardError) : Exact(estimate.Value);
    }

    /// <summary>A figure that has no sampling error.</summary>
    public static string Exact(double value) => Significant(value, ExactDigits);

    /// <summary>A difference, with its sign.</summary>
    public static string Signed(Estimate change) => change.Value > 0 ? $"+{Format(change)}" : Format(change);

    /// <summary>A share as a percentage with two significant digits.</summary>
    public static string Percent(double share) => $"{Significant(100 * share, digits: 2)} %";

    /// <summary>At most so many significant digits, with no zeros after the last one.</summary>
    public static string Significant(double value, int digits)
    {
        string scientific = value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture);
        double rounded = double.Parse(scientific, CultureInfo.InvariantCulture);
        string format = NeedsExponent(rounded) ? "0.##############e0" : "0.###################";
        return rounded.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>The largest multiple of a unit that is not above a bound.</summary>
    public static double FloorTo(double bound, double unit) =>
        Math.Floor(Math.Round(bound / unit, TrustedDecimals)) * unit;

    /// <summary>The smallest multiple of a unit that is not below a bound.</summary>
    public static double CeilingTo(double bound, double unit) =>
        Math.Ceiling(Math.Round(bound / unit, TrustedDecimals)) * unit;

    private static string WithError(double value, double error)
    {
        // An error that starts with 1 or 2 keeps a second digit: rounding to one could change it by a third.
        int errorPlace = Exponent(error / 3);

        // A value that its error dwarfs keeps one digit, within reason: "3 ± 50" can be ranked, and "0 ± 50" cannot.
        double size = Math.Abs(value);
        int valuePlace = size > error / DwarfingRatio ? Math.Min(errorPlace, Exponent(size)) : errorPlace;

        double largest = Math.Max(size, error);
        if (!NeedsExponent(largest))
            return $"{ToPlace(value, valuePlace)} ± {ToPlace(error, errorPlace)}";

        int exponent = Exponent(largest);
        double scale = Math.Pow(10, exponent);
        string scaledValue = ToPlace(value / scale, valuePlace - exponent);
        string scaledError = ToPlace(error / scale, errorPlace - exponent);
        return Invariant($"({scaledValue} ± {scaledError})e{exponent}");
    }

    /// <summary>Rounds to a multiple of 10 to the power of <paramref name="place"/>.</summary>
    private static string ToPlace(double value, int place)
    {
        double unit = Math.Pow(10, place);
        int decimals = Math.Max(0, -place);

        // Adding 0 turns -0 into 0.
        double rounded = Math.Round(value / unit) * unit + 0.0;
        return rounded.ToString($"F{decimals}", CultureInfo.InvariantCulture);
    }

    /// <summary>Rounds upwards, so that an upper bound is still a bound.</summary>
    private static double RoundUp(double bound)
    {
        if (bound <= 0 || !double.IsFinite(bound))
            return bound;

        double unit = Math.Pow(10, Exponent(bound) + 1 - BoundDigits);
        return CeilingTo(bound, unit);
    }

    /// <summary>The power of ten of a number's first digit.</summary>
    private static int Exponent(double positive) => (int)Math.Floor(Math.Log10(positive) + DecadeNudge);

    private static bool NeedsExponent(double value) => value != 0 && Math.Abs(value) < SmallestPlain;
}
