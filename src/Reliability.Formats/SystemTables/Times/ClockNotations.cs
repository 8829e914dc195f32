using Reliability.Formats.Text;
using static System.FormattableString;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>Tells a column's <see cref="ClockNotation"/> from its first cells.</summary>
internal static class ClockNotations
{
    private const int OneHourInDigits = 100;
    private const int MidnightInDigits = 2400;
    private const int ShortestStepMinutes = 5;

    public static ClockNotation Of(string[] cells)
    {
        if (cells.Distinct().Count() < 2)
            return ClockNotation.Plain;
        if (cells.All(IsInterval))
            return ClockNotation.Intervals;

        double[] numbers = Array.ConvertAll(cells, NumberIn);
        if (numbers.All(IsHourAndMinute) && numbers.Max() >= OneHourInDigits)
            return ClockNotation.Digits;
        if (numbers.All(number => number is >= 0 and <= 1) && !numbers.All(double.IsInteger))
            return ClockNotation.SharesOfDay;
        return ClockNotation.Plain;
    }

    /// <summary>The time of day in a cell of either notation that is a number; null if there is none.</summary>
    public static WrittenClock? Read(string cell, ClockNotation notation)
    {
        double number = NumberIn(cell);
        if (notation == ClockNotation.Digits)
            return IsHourAndMinute(number) ? WrittenClock.Parse(Invariant($"{number:0000}")) : null;
        return number is >= 0 and <= 1 ? new WrittenClock(MomentText.MinutesIn(cell.Replace(',', '.'))) : null;
    }

    /// <summary>What stands before the dash of an interval.</summary>
    public static ReadOnlySpan<char> BeginningOf(ReadOnlySpan<char> interval) =>
        interval[..Math.Max(0, interval.LastIndexOfAny('-', '\u2013'))].TrimEnd();

    private static double NumberIn(string cell) => PlainNumber.Parse(cell.Replace(',', '.'), '.');

    private static bool IsHourAndMinute(double number) =>
        number is >= 0 and <= MidnightInDigits
        && number % ShortestStepMinutes == 0
        && number % OneHourInDigits < TimeSpan.MinutesPerHour;

    /// <summary>Whether the time behind the last dash is at most an hour after the one before it.</summary>
    private static bool IsInterval(string cell)
    {
        string first = BeginningOf(cell).ToString();
        string second = cell[first.Length..].TrimStart(' ', '-', '\u2013');
        WrittenClock? from = MomentText.Parse(first) ?? WrittenClock.Parse(first);
        if (first.Length == 0 || from is not { } start || WrittenClock.Parse(second) is not { } end)
            return false;

        long minutes = (end.MinuteOfDay - start.MinuteOfDay + TimeSpan.MinutesPerDay) % TimeSpan.MinutesPerDay;
        return minutes is > 0 and <= TimeSpan.MinutesPerHour;
    }
}
