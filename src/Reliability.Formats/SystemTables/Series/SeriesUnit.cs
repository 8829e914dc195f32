namespace Reliability.Formats.SystemTables.Series;

internal enum SeriesUnit
{
    PerUnit,
    Megawatts,
    MetresPerSecond,
}
