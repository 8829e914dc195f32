using System.Globalization;

namespace Reliability.Reports.PlainText;

/// <summary>Prints only the digits of an estimate that its error supports.</summary>
internal static class Figures
{
    private const int ExactDigits = 6;

    /// <summary>Such as "10.5 ± 0.4", "(5.53 ± 0.12)e-7", "9.39418" if it is exact, or "&lt; 0.031" if it is a bound.</summary>
    public static string Format(Estimate estimate) =>
        estimate switch
        {
            { UpperBound: double bound } => $"< {Significant(RoundUp(bound), 2)}",
            { StandardError: > 0 and < double.PositiveInfinity } => WithError(estimate.Value, estimate.StandardError),
            _ => Significant(estimate.Value, ExactDigits),
        };

    /// <summary>A difference, with its sign.</summary>
    public static string Signed(Estimate change) => change.Value > 0 ? $"+{Format(change)}" : Format(change);

    /// <summary>A share as a percentage with two significant digits.</summary>
    public static string Percent(double share) => $"{Significant(100 * share, 2)} %";

    /// <summary>At most so many significant digits, with no zeros after the last one.</summary>
    public static string Significant(double value, int digits)
    {
        double rounded = double.Parse(
            value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture),
            CultureInfo.InvariantCulture
        );
        return rounded.ToString(
            IsTiny(rounded) ? "0.##############e0" : "0.###################",
            CultureInfo.InvariantCulture
        );
    }

    private static string WithError(double value, double error)
    {
        // An error that starts with 1 or 2 keeps a second digit: rounding to one could change it by a third.
        int lastPlace = Exponent(error / 3);
        double largest = Math.Max(Math.Abs(value), error);

        // A value that its error dwarfs keeps one digit, within reason: "3 ± 50" can be ranked, and "0 ± 50" cannot.
        int valuePlace = Math.Abs(value) > error / 1000 ? Math.Min(lastPlace, Exponent(Math.Abs(value))) : lastPlace;
        if (!IsTiny(largest))
            return $"{ToPlace(value, valuePlace)} ± {ToPlace(error, lastPlace)}";

        int exponent = Exponent(largest);
        double scale = Math.Pow(10, exponent);
        string pair =
            $"{ToPlace(value / scale, valuePlace - exponent)} ± {ToPlace(error / scale, lastPlace - exponent)}";
        return string.Create(CultureInfo.InvariantCulture, $"({pair})e{exponent}");
    }

    /// <summary>Rounds to a multiple of 10 to the power of <paramref name="place"/>.</summary>
    private static string ToPlace(double value, int place)
    {
        double unit = Math.Pow(10, place);
        return (Math.Round(value / unit) * unit + 0.0).ToString(
            $"F{Math.Max(0, -place)}",
            CultureInfo.InvariantCulture
        ); // Adding 0 turns -0 into 0.
    }

    /// <summary>To two digits, upwards, so that a bound stays one.</summary>
    private static double RoundUp(double bound)
    {
        if (bound <= 0 || !double.IsFinite(bound))
            return bound;
        double unit = Math.Pow(10, Exponent(bound) - 1);
        return Math.Ceiling(Math.Round(bound / unit, 9)) * unit;
    }

    // The nudge keeps 0.3 / 3, which is just under 0.1 in binary, in the decade where it belongs.
    private static int Exponent(double positive) => (int)Math.Floor(Math.Log10(positive) + 1e-12);

    private static bool IsTiny(double value) => value != 0 && Math.Abs(value) < 1e-4;
}
