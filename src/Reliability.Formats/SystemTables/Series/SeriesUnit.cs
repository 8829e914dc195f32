namespace Reliability.Formats.SystemTables.Series;

internal enum SeriesUnit
{
    PerUnit,
    Megawatts,
    MetresPerSecond,

    /// <summary>A load whose heading has no unit, so that only the peak can tell.</summary>
    Unstated,
}
