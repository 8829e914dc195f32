using Reliability.Core.Model;

namespace Reliability.Core.Sampling.Windows;

/// <summary>One day of one kind of year, or one hour of that day.</summary>
/// <param name="Kind">The number of the kind.</param>
/// <param name="Day">The day, counted from 0.</param>
/// <param name="YearHours">The length of that year.</param>
internal readonly record struct Window(int Kind, int Day, int YearHours)
{
    /// <summary>The day's first midnight, in hours from the start of the year.</summary>
    public int Midnight => Day * Calendar.HoursPerDay;

    /// <summary>The last day of a year may be short.</summary>
    public int DayHours => Math.Min(Calendar.HoursPerDay, YearHours - Midnight);

    public int Start => OnlyHour ?? Midnight;

    public int End => OnlyHour + 1 ?? Midnight + DayHours;

    public int Hours => End - Start;

    /// <summary>The hour of the year that it covers, or null if it covers its whole day.</summary>
    public int? OnlyHour { get; init; }
}
