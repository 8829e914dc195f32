using System.Globalization;
using System.Text.RegularExpressions;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>
/// What a workbook's number format says of a cell. A date, a time and a duration are all held as a number of days, and
/// only the format tells them from a plain number.
/// </summary>
/// <param name="Kind">What the number is.</param>
/// <param name="Unit">For a plain number, the unit that is shown behind it.</param>
internal sealed partial record CellFormat(CellFormat.Shown Kind, UnitOfMeasure? Unit = null)
{
    /// <summary>From this number on, a cell is read as a number whatever its format.</summary>
    private const double TooManyDays = 2e6;

    /// <summary>Up to this number, a cell that shows only a time holds a duration, and no date.</summary>
    private const double MostDaysOfDuration = 366;

    private const int MostScalings = 4;

    public enum Shown
    {
        Number,
        Date,
        TimeOfDay,
        Duration,
    }

    public static CellFormat General { get; } = new(Shown.Number);

    public static DateTime DayZeroOf1900System { get; } = new(1899, 12, 30);

    public static DateTime DayZeroOf1904System { get; } = new(1904, 1, 1);

    /// <summary>A cell that shows 4 % holds 0.04, so it is per unit whatever its heading says.</summary>
    private static CellFormat Percentage { get; } = new(Shown.Number, Units.PerUnit);

    /// <summary>One of the formats that workbooks use by number, without spelling them out.</summary>
    public static CellFormat BuiltIn(long id) =>
        id switch
        {
            9 or 10 => Percentage,
            46 => new(Shown.Duration),
            (>= 18 and <= 21) or 45 or 47 => new(Shown.TimeOfDay),
            (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 50 and <= 58) => new(Shown.Date),
            _ => General,
        };

    /// <summary>The format with a code such as dd.mm.yy, [h]:mm, 0.0% or 0.0 "GW".</summary>
    public static CellFormat Of(string code)
    {
        string placeholders = Decoration().Replace(code, "").ToLowerInvariant();
        if (ElapsedTime().IsMatch(code))
            return new(Shown.Duration);
        if (placeholders.AsSpan().ContainsAny('y', 'd'))
            return new(Shown.Date);
        if (placeholders.Contains('h'))
            return new(Shown.TimeOfDay);
        if (placeholders.Contains('%'))
            return Percentage;

        string forPositives = code.Split(';')[0];
        string literal = string.Concat(Literal().Matches(forPositives).Select(match => match.Groups["text"].Value));
        UnitOfMeasure? shown = Units.Find(literal);

        // Each comma behind the last digit divides by a thousand, so 60000 with the format 0, "MW" shows 60 MW.
        string digits = placeholders.Split(';')[0].TrimEnd();
        int commas = digits.Length - digits.TrimEnd(',').Length;
        return new(Shown.Number, commas is > 0 and <= MostScalings ? shown?.DividedBy(Math.Pow(1000, commas)) : shown);
    }

    /// <summary>The text that a clean CSV file would hold: a number in full, 2020-12-31 23:00, or 50:00.</summary>
    public string TextOf(double number, DateTime dayZero)
    {
        if (Kind == Shown.Number || number is not (>= 0 and < TooManyDays))
            return number.ToString(CultureInfo.InvariantCulture);

        long seconds = (long)Math.Round(number * TimeSpan.SecondsPerDay);
        if (Kind == Shown.Duration || (Kind == Shown.TimeOfDay && number <= MostDaysOfDuration))
        {
            (long hours, long rest) = Math.DivRem(seconds, TimeSpan.SecondsPerHour);
            return string.Create(CultureInfo.InvariantCulture, $"{hours}:{TimeSpan.FromSeconds(rest):mm\\:ss}");
        }

        // A column of times that was filled by adding 1/24 drifts by fractions of a second, so dates go to the nearest
        // minute.
        double minutes = Math.Round(number * TimeSpan.MinutesPerDay);
        return dayZero.AddMinutes(minutes).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
    }

    /// <summary>Quoted and escaped text, colours and padding, as in 0.0 "h" or [Red]0.</summary>
    [GeneratedRegex(@"""[^""]*""|\[[^\]\[]*\]|[\\_*].")]
    private static partial Regex Decoration();

    [GeneratedRegex(@"""(?<text>[^""]*)""|\\(?<text>.)")]
    private static partial Regex Literal();

    /// <summary>Hours, minutes or seconds that go on past a day.</summary>
    [GeneratedRegex(@"\[(h+|m+|s+)\]", RegexOptions.IgnoreCase)]
    private static partial Regex ElapsedTime();
}
