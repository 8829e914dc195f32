namespace Reliability.Formats.SystemTables.Series;

/// <summary>How a table of series gives the time of each row.</summary>
internal enum TimeForm
{
    /// <summary>A date and a time in one column.</summary>
    Timestamp,

    /// <summary>The columns year, month and day, and the period or the hour of that day.</summary>
    DateAndHour,

    /// <summary>The number of the hour in its weather year.</summary>
    HourNumber,
}
