using System.Globalization;
using System.Text.RegularExpressions;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>The number of an hour as operators label it: HE01, H1, or 2X for a second hour 2.</summary>
internal static partial class HourLabel
{
    /// <summary>Null for any other text, a plain number included.</summary>
    public static int? Parse(ReadOnlySpan<char> text)
    {
        if (!text.ContainsAnyExceptInRange('0', '9'))
            return null;

        Match match = Pattern().Match(text.ToString());
        return match.Success ? int.Parse(match.Groups["hour"].ValueSpan, CultureInfo.InvariantCulture) : null;
    }

    /// <summary>A mark of the repeated hour is not kept, since the row's place says as much.</summary>
    [GeneratedRegex(
        @"^((HE|H|Hour)\s?)?(?<hour>[01]?[0-9]|2[0-5])\s?([ABX*]|DST)?\z",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Pattern();
}
