using System.Globalization;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>A clock time as it was written, and its offset from UTC if that was too.</summary>
internal readonly record struct ClockTime(DateTime Clock, TimeSpan? Offset)
{
    /// <summary>Minutes on a scale that puts moments of any offset in order.</summary>
    public long Minute => (Clock.Ticks - (Offset?.Ticks ?? 0)) / TimeSpan.TicksPerMinute;

    public ClockTime AddHours(long hours) => this with { Clock = Clock.AddHours(hours) };

    public ClockTime AddYears(int years) => this with { Clock = Clock.AddYears(years) };

    public override string ToString() =>
        Offset is { } offset
            ? new DateTimeOffset(Clock, offset).ToString("yyyy-MM-dd HH:mmzzz", CultureInfo.InvariantCulture)
            : Clock.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
}
