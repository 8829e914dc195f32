using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>The columns from which one table's times are read.</summary>
/// <param name="Form">Which of the three forms the table has.</param>
/// <param name="Clock">The column that gives the hour, to which messages about the order of hours point.</param>
/// <param name="YearName">The column that names each row's weather year; null if there is none.</param>
internal sealed record TimeColumns(TimeForm Form, Column Clock, Column? YearName)
{
    public static readonly Column Hour = new("hour", ColumnUse.Optional);
    public static readonly Column Timestamp = new("timestamp", ColumnUse.Optional, IsText: true) { Alias = "datetime" };
    public static readonly Column Year = new("year", ColumnUse.Optional);
    public static readonly Column Month = new("month", ColumnUse.Optional);
    public static readonly Column Day = new("day", ColumnUse.Optional);
    public static readonly Column Period = new("period", ColumnUse.Optional);
    public static readonly Column WeatherYear = new("weather_year", ColumnUse.Optional, IsText: true);

    /// <summary>All the columns of time other than <see cref="Hour"/>.</summary>
    public static Column[] Others => [Timestamp, Year, Month, Day, Period, WeatherYear];

    /// <summary>Null once it is reported that the table gives its times in none of the forms.</summary>
    public static TimeColumns? Of(Table table, Findings findings)
    {
        if (Choose(table.Columns) is not { } chosen)
        {
            findings.Reject(
                table.Place,
                "the time of each row is missing. "
                    + "Give a column hour, or timestamp, or the four columns year, month, day and period."
            );
            return null;
        }

        string[] unread = [.. table.Columns.Where(chosen.PassesOver).Select(column => column.Name)];
        if (unread.Length > 0)
        {
            string names = string.Join(", ", unread);
            findings.Warn(table.Place, $"the time is read from {chosen.Clock.Name}, and not from {names}.");
        }
        return chosen;
    }

    private static TimeColumns? Choose(IReadOnlyList<Column> present)
    {
        Column? yearName = IfPresent(WeatherYear);
        if (present.Contains(Timestamp))
            return new(TimeForm.Timestamp, Timestamp, yearName);

        bool hasDate = present.Contains(Year) && present.Contains(Month) && present.Contains(Day);
        Column? hourOfDay = IfPresent(Period) ?? IfPresent(Hour);
        if (hasDate && hourOfDay is not null)
            return new(TimeForm.DateAndHour, hourOfDay, yearName);

        // With no month and no day, a column year can name the weather year.
        if (present.Contains(Hour) && !present.Contains(Month) && !present.Contains(Day))
            return new(TimeForm.HourNumber, Hour, yearName ?? IfPresent(Year));
        return null;

        Column? IfPresent(Column column) => present.Contains(column) ? column : null;
    }

    /// <summary>Whether this is a column of time that is not read.</summary>
    private bool PassesOver(Column column)
    {
        bool isOfTime = column == Hour || Others.Contains(column);
        bool isOfDate = column == Year || column == Month || column == Day;
        bool isRead = column == Clock || column == YearName || (isOfDate && Form == TimeForm.DateAndHour);
        return isOfTime && !isRead;
    }
}
