using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Simulation.Windows;

/// <summary>One day, in hours from the start of the year.</summary>
/// <param name="Start">Its first midnight.</param>
/// <param name="End">The next midnight, or the end of the year if that comes first.</param>
/// <param name="Peak">The middle of its hour of highest net load.</param>
internal readonly record struct Window(int Start, int End, double Peak)
{
    // The other windows are anchored at any time of their day, since a bus may be at risk when the system is not.
    private const double ShareAnchoredAtPeak = 0.5;

    public static Window Around(int peakHour, int hoursOfYear)
    {
        int start = peakHour / Calendar.HoursPerDay * Calendar.HoursPerDay;
        return new(start, Math.Min(start + Calendar.HoursPerDay, hoursOfYear), peakHour + 0.5);
    }

    public double DrawAnchor(ref RandomStream random) =>
        random.Next() < ShareAnchoredAtPeak ? Peak : double.Lerp(Start, End, random.Next());

    /// <summary>The chance that the anchor falls in a part of the day.</summary>
    public double ChanceOfAnchor(double from, double until)
    {
        double atAnyTime = (1 - ShareAnchoredAtPeak) * (until - from) / (End - Start);
        bool holdsPeak = from <= Peak && Peak < until;
        return atAnyTime + (holdsPeak ? ShareAnchoredAtPeak : 0);
    }
}
