using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>A time of day as it is written, such as 23:00, 11:00:00 PM, 22:59:59.997 or 23:00+01:00.</summary>
/// <param name="MinuteOfDay">To the nearest minute, which absorbs the drift of a spreadsheet. 24:00 is 1440.</param>
/// <param name="OffsetMinutes">How far it is ahead of UTC, if it says.</param>
internal readonly partial record struct WrittenClock(int MinuteOfDay, short? OffsetMinutes = null)
{
    private const int Noon = 12;
    private const int MinutesPerHour = (int)TimeSpan.MinutesPerHour;

    private static readonly SearchValues<char> SignsOfTime = SearchValues.Create(":-\u2013hMm");

    /// <summary>Whether a cell beside a date is meant as a time of day, and not as the number of an hour.</summary>
    public static bool IsMeantBy(ReadOnlySpan<char> cell) =>
        cell is [>= '0' and <= '9', ..] && cell[1..].ContainsAny(SignsOfTime) && HourLabel.Parse(cell) is null;

    /// <summary>Whether a cell is a time of day behind the day 0 that some programs must write.</summary>
    public static bool IsOnDayZero(ReadOnlySpan<char> cell) => DayZero().IsMatch(cell);

    /// <summary>Null if there is no such time of day. Empty text is midnight.</summary>
    public static WrittenClock? Parse(string text)
    {
        if (text.Length == 0)
            return new WrittenClock(0);
        if (
            Pattern().Match(DayZero().Replace(text, "")) is not { Success: true } match
            || HourOf(match) is not { } hour
        )
            return null;

        bool roundsUp = Number(match, "second") >= TimeSpan.SecondsPerMinute / 2;
        int minute = hour * MinutesPerHour + Number(match, "minute") + (roundsUp ? 1 : 0);
        if (minute > TimeSpan.MinutesPerDay && minute != TimeCandidate.MostHoursInDay * MinutesPerHour)
            return null;

        // ERCOT marks the hour that is repeated with DST, and others with a star. Its place among the rows says as
        // much.
        string zone = match.Groups["zone"].Value;
        if (zone is "" or "DST" or "*")
            return new WrittenClock(minute);
        return TimeZones.OffsetMinutes(zone) is { } offset ? new WrittenClock(minute, (short)offset) : null;
    }

    private static int? HourOf(Match match)
    {
        int hour = Number(match, "hour");
        Group amOrPm = match.Groups["half"];
        if (!amOrPm.Success)
            return hour;
        if (hour is < 1 or > Noon)
            return null;

        bool isPm = amOrPm.Value is "P" or "p";
        return hour % Noon + (isPm ? Noon : 0);
    }

    /// <summary>The number in a group of the pattern; 0 if the text leaves it out.</summary>
    private static int Number(Match match, string groupName)
    {
        Group group = match.Groups[groupName];
        return group.Success ? int.Parse(group.ValueSpan, CultureInfo.InvariantCulture) : 0;
    }

    /// <summary>The lines are the time, its half of the day, and its zone, which a region in [ ] may follow.</summary>
    [GeneratedRegex(
        """
            ^(?<hour>[0-9]{1,2})([:.h]?(?<minute>[0-5][0-9])([:.]?(?<second>[0-5][0-9])([.,][0-9]{1,9})?)?)?
            (\s?(h|Uhr))?
            (\s?(?<half>[AP])\.?M\.?)?
            (\s{0,3}\(?(?<zone>[-+*A-Z][-+:A-Z0-9]{0,11})\)?(\[[^\]]{1,40}\])?)?\z
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Pattern();

    [GeneratedRegex("^(0 days |1899-12-3[01][ T])")]
    private static partial Regex DayZero();
}
