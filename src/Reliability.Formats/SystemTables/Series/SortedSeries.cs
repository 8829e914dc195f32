using Reliability.Formats.SystemTables.Times;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Series that have the same weather years.</summary>
internal sealed record SortedSeries(IReadOnlyList<TableYear> Years, IReadOnlyList<SeriesColumn> Columns);
