using System.Globalization;
using System.Text.RegularExpressions;
using Calendar = Reliability.Core.Model.Calendar;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>
/// Reads times as people and programs write them: 2020-12-31T23:00:00Z, 31.12.2020 23:00 or 12/31/2020 11:00 PM.
/// </summary>
internal static partial class Timestamps
{
    public const int FirstYear = 1800;
    public const int LastYear = 2999;

    private const int YearDigits = 4;
    private const int Noon = 12;

    // A DateTimeOffset holds no larger offset from UTC.
    private const int MostOffsetHours = 14;

    /// <summary>
    /// The moment, or null if the text is none. <paramref name="dayFirst"/> settles a date such as 01/02/2020.
    /// </summary>
    public static ClockTime? Parse(string text, bool dayFirst)
    {
        Match match = Pattern().Match(text);
        if (!match.Success)
            return null;
        if (DateOf(match, dayFirst) is not { } date || MinuteOfDay(match) is not { } minutes)
            return null;

        TimeSpan? offset = OffsetOf(match);
        if (offset?.Duration().TotalHours > MostOffsetHours)
            return null;
        return new ClockTime(date.AddMinutes(minutes), offset);
    }

    /// <summary>Whether the text begins as 2020-12-31 does, and so can be read in only one way.</summary>
    public static bool StartsWithYear(string text) => text.AsSpan().IndexOfAnyExceptInRange('0', '9') == YearDigits;

    /// <summary>Null if there is no such day, or its year is out of range.</summary>
    public static DateTime? Date(int year, int month, int day)
    {
        if (year is < FirstYear or > LastYear || month is < 1 or > Calendar.MonthsPerYear)
            return null;
        if (day < 1 || day > DateTime.DaysInMonth(year, month))
            return null;
        return new DateTime(year, month, day);
    }

    private static DateTime? DateOf(Match match, bool dayFirst)
    {
        int first = Number(match, "first");
        int second = Number(match, "second");
        int third = Number(match, "third");
        if (match.Groups["first"].Length == YearDigits)
            return Date(year: first, month: second, day: third);

        // A date with dots always has its day first.
        if (dayFirst || match.Groups["separator"].Value == ".")
            return Date(year: third, month: second, day: first);
        return Date(year: third, month: first, day: second);
    }

    /// <summary>Null if there is no such time of day. 24:00 is the end of the day.</summary>
    private static long? MinuteOfDay(Match match)
    {
        int hour = Number(match, "hour");
        int minute = Number(match, "minute");
        Group amOrPm = match.Groups["half"];
        if (amOrPm.Success)
        {
            if (hour is < 1 or > Noon)
                return null;
            bool isPm = amOrPm.Value is "P" or "p";
            hour = hour % Noon + (isPm ? Noon : 0);
        }

        long minutes = hour * TimeSpan.MinutesPerHour + minute;
        return minute < TimeSpan.MinutesPerHour && minutes <= TimeSpan.MinutesPerDay ? minutes : null;
    }

    /// <summary>The offset from UTC; null if the text gives none.</summary>
    private static TimeSpan? OffsetOf(Match match)
    {
        if (!match.Groups["zone"].Success)
            return null;
        TimeSpan size = new(Number(match, "zoneHour"), Number(match, "zoneMinute"), seconds: 0);
        return match.Groups["sign"].Value == "-" ? -size : size;
    }

    /// <summary>The number in a group of the pattern; 0 if the text leaves it out.</summary>
    private static int Number(Match match, string groupName)
    {
        Group group = match.Groups[groupName];
        return group.Success ? int.Parse(group.ValueSpan, CultureInfo.InvariantCulture) : 0;
    }

    /// <summary>The three lines are a date, an optional time of day, and that time's optional zone.</summary>
    [GeneratedRegex(
        """
            ^(?<first>[0-9]{1,4})(?<separator>[-/.])(?<second>[0-9]{1,2})\k<separator>(?<third>[0-9]{1,4})
            ((T|,?\s{1,3})(?<hour>[0-9]{1,2}):(?<minute>[0-9]{2})(:00([.,]0{1,9})?)?(\s?(?<half>[AP])M)?
            (\s?(?<zone>Z|UTC|GMT|(?<sign>[-+])(?<zoneHour>[0-9]{2})(:?(?<zoneMinute>[0-5][0-9]))?))?)?$
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Pattern();
}
