using System.Globalization;
using System.Text.RegularExpressions;
using Reliability.Formats.Tables;
using static System.FormattableString;
using Calendar = Reliability.Core.Model.Calendar;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>
/// A date as it is written, such as 2020-12-31, 31.12.20, 12/31/2020 or 31 Dec 2020, with the day that it is in each
/// order of its parts. An order in which it is no day has null.
/// </summary>
internal sealed partial record WrittenDate(DateTime? DayFirst, DateTime? MonthFirst, DateTime? YearFirst)
{
    public const int FirstYear = 1800;
    public const int LastYear = 2999;

    /// <summary>A leap year, for dates that have none.</summary>
    public const int StandInYear = 2004;

    private const int YearDigits = 4;

    /// <summary>A year of two digits is from this one to 99 years later.</summary>
    private const int FirstShortYear = 1950;

    /// <summary>How the months begin in English, German, French and Spanish.</summary>
    private static readonly string[] MonthBeginnings =
    [
        "jan ene",
        "feb fév fev",
        "mar mär mrz",
        "apr avr abr",
        "may mai",
        "jun juin",
        "jul juil",
        "aug aoû aou ago",
        "sep",
        "oct okt",
        "nov",
        "dec dez déc dic",
    ];

    /// <summary>Whether it was written with no year, and is in <see cref="StandInYear"/>.</summary>
    public bool HasNoYear { get; private init; }

    /// <summary>Whether it is different days in different orders.</summary>
    public bool IsDoubtful => new[] { DayFirst, MonthFirst, YearFirst }.OfType<DateTime>().Distinct().Count() > 1;

    /// <summary>A date that can be read in only one way.</summary>
    public static WrittenDate Of(DateTime day) => new(day, day, day);

    /// <summary>Null if there is no such day, or its year is out of range.</summary>
    public static DateTime? Day(int year, int month, int day)
    {
        if (year is < FirstYear or > LastYear || month is < 1 or > Calendar.MonthsPerYear)
            return null;
        if (day < 1 || day > DateTime.DaysInMonth(year, month))
            return null;
        return new DateTime(year, month, day);
    }

    /// <summary>The year that two digits stand for.</summary>
    public static int FullYear(int shortYear) => FirstShortYear + (shortYear + 100 - FirstShortYear % 100) % 100;

    /// <summary>The month with this name or abbreviation, from 1; null if there is none.</summary>
    public static int? MonthNamed(string name)
    {
        int at = Array.FindIndex(MonthBeginnings, beginnings => beginnings.Split(' ').Any(Begins));
        return at < 0 ? null : at + 1;

        bool Begins(string beginning) => name.StartsWith(beginning, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Null if the text is no date in any order.</summary>
    public static WrittenDate? Parse(string text)
    {
        if (Pattern().Match(text) is not { Success: true } match)
            return ParseWithoutYear(text);

        string first = match.Groups["first"].Value;
        string second = match.Groups["second"].Value;
        string third = match.Groups["third"].Value;
        DateTime? dayFirst = Day(year: third, month: second, day: first);
        DateTime? monthFirst = Day(year: third, month: first, day: second);
        DateTime? yearFirst = Day(year: first, month: second, day: third);

        // Nobody puts the month first between dots, or a short year first beside a month's name.
        bool hasMonthName = !char.IsAsciiDigit(first[0]) || !char.IsAsciiDigit(second[0]);
        bool hasDots = match.Groups["separator"].Value == "." && !hasMonthName;
        if (first.Length == YearDigits && yearFirst is not null)
            return Of(yearFirst.Value);
        if (hasDots)
            monthFirst = null;
        if (hasMonthName || (hasDots && third.Length == YearDigits))
            return (dayFirst ?? monthFirst) is { } day ? Of(day) : null;

        WrittenDate date = new(dayFirst, monthFirst, yearFirst);
        return date is { DayFirst: null, MonthFirst: null, YearFirst: null } ? null : date;
    }

    public DateTime? In(DateOrder order) =>
        order switch
        {
            DateOrder.DayFirst => DayFirst,
            DateOrder.MonthFirst => MonthFirst,
            _ => YearFirst,
        };

    /// <summary>Reads 31.12., 12/31, 31-Dec or Dec 31, as they stand beside a column for each year.</summary>
    private static WrittenDate? ParseWithoutYear(string text)
    {
        if (!DayAndMonth().IsMatch(text))
            return null;

        string separator = text.Contains('/') ? "/" : " ";
        return Parse(Invariant($"{text}{separator}{StandInYear}")) is { } date ? date with { HasNoYear = true } : null;
    }

    private static DateTime? Day(string year, string month, string day)
    {
        int? monthNumber = char.IsAsciiDigit(month[0]) ? Number(month) : MonthNamed(month);
        if (year.Length is not (2 or YearDigits) || day.Length > 2)
            return null;
        if (Number(year) is not { } yearNumber || monthNumber is null || Number(day) is not { } dayNumber)
            return null;

        if (year.Length == 2)
            yearNumber = FullYear(yearNumber);
        return Day(yearNumber, monthNumber.Value, dayNumber);
    }

    private static int? Number(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    /// <summary>
    /// An optional weekday, and then eight digits, three numbers, a month's name between two numbers, or one before
    /// them.
    /// </summary>
    [GeneratedRegex(
        """
            ^((mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\.?,?\s+)?
            ((?<first>[0-9]{4})(?<second>[0-9]{2})(?<third>[0-9]{2})
            |(?<first>[0-9]{1,4})(?<separator>[-/.])\s?(?<second>[0-9]{1,2})\k<separator>\s?(?<third>[0-9]{1,4})\.?
            |(?<first>[0-9]{4})[年년]\s?(?<second>[0-9]{1,2})[月월]\s?(?<third>[0-9]{1,2})[日일]
            |(?<first>[0-9]{1,4})((st|nd|rd|th)(?=\s))?[-/.\s]{0,2}
                (?<second>\p{L}{3,10})[-/.,\s]{0,3}(?<third>[0-9]{1,4})
            |(?<first>\p{L}{3,10})[-/.\s]{1,3}(?<second>[0-9]{1,2})(st|nd|rd|th)?[-/,\s]{1,3}(?<third>[0-9]{2,4}))\z
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Pattern();

    [GeneratedRegex(@"^([0-9]{1,2}(\.[0-9]{1,2}\.|/[0-9]{1,2}|[-\s]\p{L}{3,10})|\p{L}{3,10}\s[0-9]{1,2})\z")]
    private static partial Regex DayAndMonth();
}
