namespace Reliability.Core.Model;

/// <summary>Days and months, for counting by the hour.</summary>
internal static class Calendar
{
    public const int HoursPerDay = 24;

    public const int MonthsPerYear = 12;

    /// <summary>The cells of a table by month and hour of the day.</summary>
    public const int MonthAndHourCells = MonthsPerYear * HoursPerDay;
}
