namespace Reliability.Formats.SystemTables.Times;

/// <summary>How a table of series gives the time of each row.</summary>
internal enum TimeForm
{
    /// <summary>A date and a time in one column.</summary>
    Timestamp,

    /// <summary>A date in one column, and its hour, period or time of day in another.</summary>
    DateAndHour,

    /// <summary>The same with the date in the columns month and day, and perhaps year.</summary>
    PartsAndHour,

    /// <summary>The number of the hour in its weather year.</summary>
    HourNumber,
}
