using Reliability.Formats.SystemTables.Times;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>The settings that say how to read tables of series.</summary>
internal sealed record SeriesOptions(Resampling? Resample, string? TimeZone);
