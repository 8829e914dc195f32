using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>A column that may give a table's times, judged by its heading and its first cells.</summary>
/// <param name="Column">What it is read as, if it is chosen.</param>
/// <param name="Slot">Where it stands; null in a table that is not from a sheet.</param>
/// <param name="Heading">What its heading says.</param>
/// <param name="Cells">Its first cells that are not empty.</param>
internal sealed record TimeCandidate(Column Column, Slot? Slot, TimeHeading Heading, string[] Cells)
{
    /// <summary>The day on which clocks go back has so many hours.</summary>
    public const int MostHoursInDay = 25;

    /// <summary>Whether the study file or its own exact name says what it is.</summary>
    public bool IsDeclared { get; init; }

    public bool HoldsDates => Cells.Take(2).Any(cell => MomentText.Parse(cell) is not null);

    /// <summary>Whether it has times of day behind its dates. A workbook's plain dates are all at midnight.</summary>
    public bool HoldsDatesAndTimes => HoldsDates && Cells.Any(cell => MomentText.Parse(cell) is { MinuteOfDay: > 0 });

    public bool HoldsTimesOfDay => Cells is [string first, ..] && first.Contains(':') && !HoldsDates;

    public bool HoldsHours => !HoldsDates && (Heading.CountsHours || HoldsTimesOfDay);

    /// <summary>Whether its hours are counted through the year, and not through each day.</summary>
    public bool CountsPastDay =>
        !Heading.IsPeriod && Cells.Any(cell => int.TryParse(cell, out int hour) && hour > MostHoursInDay);

    /// <summary>
    /// Of several columns of times, the lowest is read: UTC is never ambiguous, and beginnings need no shift.
    /// </summary>
    public (bool IsUndeclared, bool IsNotUtc, bool HasNoZone, bool IsLocal, bool MarksEnd) Rank =>
        (!IsDeclared, Heading.Zone != TimeHeading.Utc, Heading.Zone is null, Heading.IsLocal, Heading.MarksEnd);
}
