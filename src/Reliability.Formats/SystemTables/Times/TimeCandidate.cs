using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>A column that may give a table's times, judged by its heading and its first cells.</summary>
/// <param name="Column">What it is read as, if it is chosen.</param>
/// <param name="Slot">Where it stands; null in a table that is not from a sheet.</param>
/// <param name="Heading">What its heading says.</param>
/// <param name="Written">Its first cells that are not empty.</param>
internal sealed record TimeCandidate(Column Column, Slot? Slot, TimeHeading Heading, string[] Written)
{
    /// <summary>The day on which clocks go back has so many hours.</summary>
    public const int MostHoursInDay = 25;

    /// <summary>Whether the study file or its own exact name says what it is.</summary>
    public bool IsDeclared { get; init; }

    /// <summary>What follows each of its times to name a region's clock, such as " (CET/CEST)"; else empty.</summary>
    public string ZoneSuffix => field ??= Written.Length == 0 ? "" : ZoneSuffixOf(Written[0]);

    /// <summary>The zone that its cells or its heading name.</summary>
    public string? Zone => ZoneSuffix.Length > 0 ? ZoneIn(ZoneSuffix) : Heading.Zone;

    public ClockNotation Notation => ClockNotations.Of(Cells);

    public bool HoldsDates => !HoldsTimesOnDayZero && Cells.Take(2).Any(cell => MomentOf(cell) is not null);

    /// <summary>Whether it has times of day behind its dates. A workbook's plain dates are all at midnight.</summary>
    public bool HoldsDatesAndTimes => HoldsDates && Cells.Any(cell => MomentOf(cell) is { MinuteOfDay: > 0 });

    /// <summary>Whether its cells are dates alone that repeat, so that another column must give the hours.</summary>
    public bool RepeatsDates => HoldsDates && !HoldsDatesAndTimes && Cells.Distinct().Count() < Cells.Length;

    /// <summary>Whether it has just one date, which unlike 01/02/2020 can be only one day.</summary>
    public bool HoldsOneCertainDay =>
        !HoldsDatesAndTimes
        && Cells.Distinct().ToArray() is [string only]
        && WrittenDate.Parse(MomentText.Split(only).Date.ToString()) is { IsDoubtful: false };

    /// <summary>Whether it counts up from 0 or 1, with no number twice.</summary>
    public bool CountsRows
    {
        get
        {
            int[] numbers = [.. Cells.Select(cell => int.TryParse(cell, out int number) ? number : -1).Order()];
            return numbers is [0 or 1, ..] && numbers.SequenceEqual(Enumerable.Range(numbers[0], numbers.Length));
        }
    }

    public bool HoldsTimesOfDay =>
        !HoldsDates && (Notation != ClockNotation.Plain || (Cells.Length > 0 && WrittenClock.IsMeantBy(Cells[0])));

    public bool HoldsHours => !HoldsDates && (Heading.CountsHours || HoldsTimesOfDay);

    /// <summary>Whether it is headed only as "time", and has whole numbers that beside a date are its hours.</summary>
    public bool MayCountHoursOfDay =>
        Heading.IsJustTime && Cells.All(cell => cell.All(char.IsAsciiDigit)) && !CountsPastDay;

    /// <summary>Whether its hours are counted through the year, and not through each day.</summary>
    public bool CountsPastDay =>
        !Heading.IsPeriod
        && !HoldsTimesOfDay
        && Cells.Any(cell => int.TryParse(cell, out int hour) && hour > MostHoursInDay);

    /// <summary>
    /// Of several columns of times, the lowest is read: UTC is never ambiguous, and beginnings need no shift.
    /// </summary>
    public (bool IsUndeclared, bool IsNotUtc, bool HasNoZone, bool IsLocal, bool MarksEnd) Rank =>
        (!IsDeclared, Zone != TimeHeading.Utc, Zone is null, Heading.IsLocal, Heading.MarksEnd);

    private string[] Cells =>
        field ??= Array.ConvertAll(Written, cell => WrittenTimes.WithoutSuffix(cell, ZoneSuffix).ToString());

    private bool HoldsTimesOnDayZero => Cells.Length > 0 && WrittenClock.IsOnDayZero(Cells[0]);

    private static string ZoneSuffixOf(string cell)
    {
        string suffix = cell[Math.Max(0, cell.LastIndexOf(' '))..];
        return suffix.StartsWith(' ') && suffix.Contains('/') && TimeZones.Find(ZoneIn(suffix)) is not null
            ? suffix
            : "";
    }

    private static string ZoneIn(string suffix) => suffix.Trim(' ', '(', ')', '[', ']');

    /// <summary>The time of day of a cell that has a date, or begins an interval with one.</summary>
    private static WrittenClock? MomentOf(string cell)
    {
        string beginning = ClockNotations.BeginningOf(cell).ToString();
        return MomentText.Parse(cell) ?? (beginning.Contains(':') ? MomentText.Parse(beginning) : null);
    }
}
