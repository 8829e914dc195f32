using System.Globalization;
using System.Text.RegularExpressions;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Reads times as people and programs write them: 2020-12-31T23:00:00Z, 31.12.2020 23:00 or 12/31/2020 11:00 PM.</summary>
internal static partial class Timestamps
{
    public const int FirstYear = 1800,
        LastYear = 2999;

    /// <summary>The moment, or null if the text is none. <paramref name="dayFirst"/> settles a date such as 01/02/2020.</summary>
    public static ClockTime? Parse(string text, bool dayFirst)
    {
        if (Pattern().Match(text) is not { Success: true } match)
            return null;

        (int year, int month, int day) =
            match.Groups["a"].Length == 4 ? (Part("a"), Part("b"), Part("c"))
            : dayFirst || match.Groups["by"].Value == "." ? (Part("c"), Part("b"), Part("a"))
            : (Part("c"), Part("a"), Part("b"));
        (int hour, int minute) = (Part("hour"), Part("minute"));
        if (match.Groups["half"].Success)
            hour = hour is < 1 or > 12 ? int.MaxValue : hour % 12 + (match.Groups["half"].Value is "P" or "p" ? 12 : 0);
        TimeSpan offset =
            new TimeSpan(Part("zoneHour"), Part("zoneMinute"), 0) * (match.Groups["sign"].Value == "-" ? -1 : 1);

        return
            Date(year, month, day) is { } date
            && minute < 60
            && (hour < 24 || (hour, minute) == (24, 0))
            && offset.Duration().TotalHours <= 14
            ? new ClockTime(date.AddMinutes(hour * 60 + minute), match.Groups["zone"].Success ? offset : null)
            : null;

        int Part(string name) =>
            match.Groups[name] is { Success: true } part ? int.Parse(part.ValueSpan, CultureInfo.InvariantCulture) : 0;
    }

    public static DateTime? Date(int year, int month, int day) =>
        year is >= FirstYear and <= LastYear
        && month is >= 1 and <= 12
        && day >= 1
        && day <= DateTime.DaysInMonth(year, month)
            ? new(year, month, day)
            : null;

    [GeneratedRegex(
        """
            ^(?<a>[0-9]{1,4})(?<by>[-/.])(?<b>[0-9]{1,2})\k<by>(?<c>[0-9]{1,4})
            ((T|,?\s{1,3})(?<hour>[0-9]{1,2}):(?<minute>[0-9]{2})(:00([.,]0{1,9})?)?(\s?(?<half>[AP])M)?
            (\s?(?<zone>Z|UTC|GMT|(?<sign>[-+])(?<zoneHour>[0-9]{2})(:?(?<zoneMinute>[0-5][0-9]))?))?)?$
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Pattern();
}
