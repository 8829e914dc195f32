namespace Reliability.Formats.SystemTables.Series;

/// <summary>A column that buses or units follow, as the series that it becomes in the model.</summary>
/// <param name="Name">Its name in the model.</param>
/// <param name="Column">One column of wind speeds can make several series, one for each power curve.</param>
/// <param name="ToPerUnit">Converts one of the column's values.</param>
internal sealed record BoundSeries(string Name, SeriesColumn Column, Func<double, double> ToPerUnit);
