using System.Buffers;
using System.Globalization;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>
/// A timestamp, cut into its date and its time of day. Each of the two recurs in many rows, so a reader parses each
/// text only once.
/// </summary>
internal readonly ref struct MomentText(ReadOnlySpan<char> date, ReadOnlySpan<char> clock)
{
    // A spreadsheet's serial numbers from 1927 to 2119. Any smaller number is more likely a count of hours.
    private const double FirstSerial = 10_000;
    private const double LastSerial = 80_000;

    private const int CompactDateDigits = 8;
    private const int CompactHourDigits = 10;
    private const int CompactMinuteDigits = 12;
    private const int CompactSecondDigits = 14;

    // Unix time from 1973 to 2128, in seconds. It may also be in milli-, micro- or nanoseconds.
    private const double FirstUnixSecond = 1e8;
    private const double LastUnixSecond = 5e9;

    private static readonly SearchValues<char> OfNumbers = SearchValues.Create("0123456789.,");
    private static readonly string[] IntervalMarks = [" - ", " \u2013 ", "\u2013", " to ", ", ", "/"];

    public ReadOnlySpan<char> Date { get; } = date;

    public ReadOnlySpan<char> Clock { get; } = clock;

    /// <summary>The time of day of a text that is a timestamp or a date; else null.</summary>
    public static WrittenClock? Parse(string text)
    {
        MomentText parts = Split(text);
        return WrittenDate.Parse(parts.Date.ToString()) is null ? null : WrittenClock.Parse(parts.Clock.ToString());
    }

    /// <summary>Of an interval, only the beginning is kept.</summary>
    public static MomentText Split(ReadOnlySpan<char> text)
    {
        if (text.Length > 0 && !text.ContainsAnyExcept(OfNumbers) && text.Count('.') < 2)
            return OfNumber(text.ToString());

        text = BeginningOf(text.TrimStart("'["));
        int letterT = text.IndexOfAny('T', 't');
        if (letterT > 0 && char.IsAsciiDigit(text[letterT - 1]) && text[letterT..] is [_, >= '0' and <= '9', ..])
            return new MomentText(text[..letterT], text[(letterT + 1)..]);

        int colon = text.IndexOf(':');
        if (colon < 0)
            return WithoutColon(text);

        // In 20201231:2310 and 31DEC2020:23:00, the first colon follows the date.
        int hourStart = text[..colon].LastIndexOfAnyExceptInRange('0', '9') + 1;
        if (colon - hourStart > 2)
            return new MomentText(text[..colon], text[(colon + 1)..]);
        ReadOnlySpan<char> day = text[..hourStart].TrimEnd().TrimEnd(",_-").TrimEnd();
        return new MomentText(day.EndsWith(" at") ? day[..^" at".Length] : day, text[hourStart..]);
    }

    /// <summary>The text up to the dash of an interval, or all of it.</summary>
    public static ReadOnlySpan<char> BeginningOf(ReadOnlySpan<char> text)
    {
        int colon = text.IndexOf(':');
        if (colon < 0 || !text[colon..].ContainsAny(' ', '/', '\u2013'))
            return text;

        ReadOnlySpan<char> rest = text[colon..];
        foreach (string mark in IntervalMarks)
        {
            int at = rest.IndexOf(mark);
            bool hasEndOrLength = at >= 0 && (rest[at..].Contains(':') || rest[at..].StartsWith("/PT"));
            if (hasEndOrLength)
                return text[..(colon + at)];
        }

        // Behind a bare dash, only a whole date shows that no offset is meant.
        int dash = rest.IndexOf('-');
        bool isBeforeDate = dash >= 0 && rest[dash..].IndexOf(':') > CompactDateDigits;
        return isBeforeDate ? text[..(colon + dash)] : text;
    }

    /// <summary>The minutes in a number of days. One with few decimals is the whole hour that rounds to it.</summary>
    public static int MinutesIn(string printedDays)
    {
        double days = PlainNumber.Parse(printedDays, '.');
        double wholeHours = Math.Round(days * TimeSpan.HoursPerDay);
        bool isWholeHour =
            Math.Abs(days - wholeHours / TimeSpan.HoursPerDay) <= NumberText.HalfOfLastDigit(printedDays);
        return (int)(isWholeHour ? wholeHours * TimeSpan.MinutesPerHour : Math.Round(days * TimeSpan.MinutesPerDay));
    }

    /// <summary>A date alone, or one with a time such as 23, 2300, 23h00 or 11 PM behind it.</summary>
    private static MomentText WithoutColon(ReadOnlySpan<char> text)
    {
        int space = text.IndexOf(' ');
        if (space > 0 && text[..space].CountAny('-', '/', '.') == 2)
            return new MomentText(text[..space], text[space..].Trim());

        ReadOnlySpan<char> upToHour = text.TrimEnd("AaPpMm").TrimEnd();
        int gap = upToHour.LastIndexOfAny(' ', '_');
        bool hasDateBefore = gap > 0 && WrittenDate.Parse(text[..gap].ToString()) is { HasNoYear: false };
        return hasDateBefore ? new MomentText(text[..gap], text[(gap + 1)..]) : new MomentText(text, []);
    }

    /// <summary>A number is 2020123123 and the like, a spreadsheet's serial number, or Unix time.</summary>
    private static MomentText OfNumber(string text)
    {
        bool isCompact =
            text.Length is CompactDateDigits or CompactHourDigits or CompactMinuteDigits or CompactSecondDigits;
        if (isCompact && text.All(char.IsAsciiDigit) && WrittenDate.Parse(text[..CompactDateDigits]) is not null)
            return new MomentText(text.AsSpan(0, CompactDateDigits), text.AsSpan(CompactDateDigits));

        string withPoint = text.Replace(',', '.');
        double number = PlainNumber.Parse(withPoint, '.');
        if (number is >= FirstSerial and < LastSerial)
            return Of(CellFormat.DayZeroOf1900System.AddMinutes(MinutesIn(withPoint)), zone: "");

        double seconds = number;
        while (seconds > LastUnixSecond)
            seconds /= 1000;
        if (seconds is >= FirstUnixSecond and <= LastUnixSecond)
            return Of(DateTime.UnixEpoch.AddSeconds(seconds), zone: "Z");
        return new MomentText([], []);
    }

    private static MomentText Of(DateTime moment, string zone) =>
        new(
            moment.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            moment.ToString("HH:mm:ss", CultureInfo.InvariantCulture) + zone
        );
}
