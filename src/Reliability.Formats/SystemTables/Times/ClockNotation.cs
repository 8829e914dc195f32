namespace Reliability.Formats.SystemTables.Times;

/// <summary>How a column writes its times, where no single cell can show that.</summary>
internal enum ClockNotation
{
    /// <summary>Each cell speaks for itself.</summary>
    Plain,

    /// <summary>As 04:00-05:00, which in any other column is a time with an offset.</summary>
    Intervals,

    /// <summary>As 0100 or 2330, which in any other column count hours.</summary>
    Digits,

    /// <summary>As 0.25 for 06:00, which is how a spreadsheet holds a time of day.</summary>
    SharesOfDay,
}
