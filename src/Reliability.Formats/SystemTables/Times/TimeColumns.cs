using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>The columns from which one table's times are read.</summary>
/// <param name="Form">Which of the forms the table has.</param>
/// <param name="Clock">The column that gives the hour, to which messages about the order of hours point.</param>
internal sealed record TimeColumns(TimeForm Form, Column Clock)
{
    public static readonly Column Hour = new("hour", ColumnUse.Optional);
    public static readonly Column Timestamp = new("timestamp", ColumnUse.Optional, IsText: true) { Alias = "datetime" };
    public static readonly Column HourEnding = new("hour_ending", ColumnUse.Optional, IsText: true);
    public static readonly Column Date = new("date", ColumnUse.Optional, IsText: true);
    public static readonly Column Year = new("year", ColumnUse.Optional);
    public static readonly Column Month = new("month", ColumnUse.Optional) { OtherHeadings = "mo" };
    public static readonly Column Day = new("day", ColumnUse.Optional) { OtherHeadings = "dy" };
    public static readonly Column Period = new("period", ColumnUse.Optional);
    public static readonly Column Minute = new("minute", ColumnUse.Optional);

    public static readonly Column WeatherYear = new("weather_year", ColumnUse.Optional, IsText: true)
    {
        OtherHeadings = "climate_year climatic_year",
    };

    /// <summary>All the columns of time other than <see cref="Hour"/>.</summary>
    public static Column[] Others => [Timestamp, HourEnding, Date, Year, Month, Day, Period, Minute, WeatherYear];

    /// <summary>The column of dates of the form <see cref="TimeForm.DateAndHour"/>.</summary>
    public Column? DateColumn { get; init; }

    /// <summary>The column that names each row's weather year; null if there is none.</summary>
    public Column? YearName { get; init; }

    /// <summary>Whether the parts of a date include its year.</summary>
    public bool HasYear { get; init; }

    /// <summary>Whether the column <see cref="Minute"/> divides the hours.</summary>
    public bool HasMinute { get; init; }

    /// <summary>Whether the clock counts the periods of a day, which may be shorter than hours.</summary>
    public bool CountsPeriods { get; init; }

    /// <summary>Whether the clock gives the end of each step, and not its beginning.</summary>
    public bool MarksEnd { get; init; }

    public ClockNotation Notation { get; init; }

    /// <summary>What follows each time to name its zone, and is not parsed again; empty if nothing does.</summary>
    public string ZoneSuffix { get; init; } = "";

    /// <summary>The zone that the clock's heading or its cells name.</summary>
    public string? Zone { get; init; }

    /// <summary>The zone of a column of local times that stands beside the one in UTC.</summary>
    public string? LocalZone { get; init; }

    /// <summary>All the columns that are read.</summary>
    public IEnumerable<Column> Read
    {
        get
        {
            Column[] parts = Form == TimeForm.PartsAndHour ? [Year, Month, Day] : [];
            Column?[] all = [Clock, DateColumn, YearName, HasMinute ? Minute : null, .. parts];
            return all.OfType<Column>();
        }
    }
}
