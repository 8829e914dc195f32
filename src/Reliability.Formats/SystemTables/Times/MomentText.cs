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

    // Unix time from 1973 to 2128, in seconds. The same in milliseconds is a thousand times as large.
    private const double FirstUnixSecond = 1e8;
    private const double LastUnixSecond = 5e9;

    private static readonly SearchValues<char> OfNumbers = SearchValues.Create("0123456789.,");
    private static readonly string[] IntervalMarks = [" - ", " \u2013 ", "\u2013", " to ", "/"];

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

        text = BeginningOf(text);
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
        return new MomentText(text[..hourStart].TrimEnd().TrimEnd(",_-").TrimEnd(), text[hourStart..]);
    }

    /// <summary>The text up to the dash of an interval, or all of it.</summary>
    public static ReadOnlySpan<char> BeginningOf(ReadOnlySpan<char> text)
    {
        int colon = text.IndexOf(':');
        if (colon < 0 || !text[colon..].ContainsAny(' ', '/', '\u2013'))
            return text;

        foreach (string mark in IntervalMarks)
        {
            int at = text[colon..].IndexOf(mark);
            if (at >= 0 && text[(colon + at)..].Contains(':'))
                return text[..(colon + at)];
        }
        return text;
    }

    /// <summary>A date alone, or one such as 2020-12-31 with a bare hour behind it.</summary>
    private static MomentText WithoutColon(ReadOnlySpan<char> text)
    {
        int space = text.IndexOf(' ');
        bool isWholeDate = space > 0 && text[..space].CountAny('-', '/', '.') == 2;
        return isWholeDate ? new MomentText(text[..space], text[space..].Trim()) : new MomentText(text, []);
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
            return Of(CellFormat.DayZeroOf1900System.AddMinutes(MinutesOfSerial(number, withPoint)), zone: "");

        double seconds = number > LastUnixSecond ? number / TimeSpan.MillisecondsPerSecond : number;
        if (seconds is >= FirstUnixSecond and <= LastUnixSecond)
            return Of(DateTime.UnixEpoch.AddSeconds(seconds), zone: "Z");
        return new MomentText([], []);
    }

    /// <summary>A serial number with few decimals, such as 44938.042, is the whole hour that rounds to it.</summary>
    private static double MinutesOfSerial(double days, string printed)
    {
        double wholeHours = Math.Round(days * TimeSpan.HoursPerDay);
        bool isWholeHour = Math.Abs(days - wholeHours / TimeSpan.HoursPerDay) <= NumberText.HalfOfLastDigit(printed);
        return isWholeHour ? wholeHours * TimeSpan.MinutesPerHour : Math.Round(days * TimeSpan.MinutesPerDay);
    }

    private static MomentText Of(DateTime moment, string zone) =>
        new(
            moment.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            moment.ToString("HH:mm:ss", CultureInfo.InvariantCulture) + zone
        );
}
