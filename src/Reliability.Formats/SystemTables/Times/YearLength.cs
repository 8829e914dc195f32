using Reliability.Core.Model;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>The lengths of series that count as a whole year.</summary>
internal static class YearLength
{
    public const int CommonHours = 365 * Calendar.HoursPerDay;
    public const int LeapHours = 366 * Calendar.HoursPerDay;

    private const int FiftyTwoWeeksHours = 52 * 7 * Calendar.HoursPerDay;

    public static bool IsWhole(int hours) => hours is FiftyTwoWeeksHours or CommonHours or LeapHours;
}
