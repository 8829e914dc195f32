namespace Reliability.Formats.SystemTables.Times;

/// <summary>When a row of a series is. It is small, since a table may have ten million.</summary>
/// <param name="Row">Its position among the rows that were read.</param>
/// <param name="Line">Its line in the file.</param>
/// <param name="Year">The number of the weather year that it names; 0 if the table names none.</param>
/// <param name="OffsetMinutes">How far its clock is ahead of UTC, if that is known.</param>
/// <param name="Minute">Puts the rows of one year in order. It is in UTC if the offset is known.</param>
internal readonly record struct RowTime(int Row, int Line, int Year, short? OffsetMinutes, long Minute)
{
    /// <summary>The minute that its own clock shows.</summary>
    public long ClockMinute => Minute + (OffsetMinutes ?? 0);

    /// <summary>For a dated row.</summary>
    public ClockTime Moment =>
        new(
            new DateTime(ClockMinute * TimeSpan.TicksPerMinute),
            OffsetMinutes is { } minutes ? TimeSpan.FromMinutes(minutes) : null
        );
}
