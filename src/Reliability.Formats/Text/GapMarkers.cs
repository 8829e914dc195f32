using System.Globalization;

namespace Reliability.Formats.Text;

/// <summary>What programs and people write where they have no value.</summary>
internal static class GapMarkers
{
    private const int FewestNines = 2;
    private const double LeastPlaceholder = 9999;

    private static readonly HashSet<string> Words = new(
        ["-", "--", "\u2013", "\u2014", "?", ".", "n/a", "n.a.", "na", "<na>", "n/e", "null", "none", "missing"],
        StringComparer.OrdinalIgnoreCase
    );

    public static bool IsWord(string text) => Words.Contains(text);

    /// <summary>Whether a number is all nines, and has too many of them for that to be chance.</summary>
    public static bool IsPlaceholder(double value) => value >= LeastPlaceholder && IsAllNines(value);

    /// <summary>Whether a number is written with nines alone, as -99, 9999 and -999.9 are.</summary>
    public static bool IsAllNines(double value)
    {
        string digits = Math.Abs(value).ToString(CultureInfo.InvariantCulture).Replace(".", "");
        return digits.Length >= FewestNines && digits.All(digit => digit == '9');
    }
}
