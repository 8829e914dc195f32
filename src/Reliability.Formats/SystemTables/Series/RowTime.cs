namespace Reliability.Formats.SystemTables.Series;

/// <summary>When a row of a series is: an hour number or a moment, in a weather year if the table names one.</summary>
/// <param name="Row">Its position among the table's rows.</param>
/// <param name="Line">Its line in the file.</param>
/// <param name="WeatherYear">Null if the table has no such column.</param>
/// <param name="Moment">Null for a table by hour number.</param>
/// <param name="Minute">Puts the rows of one year in order.</param>
internal readonly record struct RowTime(int Row, int Line, string? WeatherYear, ClockTime? Moment, long Minute);
