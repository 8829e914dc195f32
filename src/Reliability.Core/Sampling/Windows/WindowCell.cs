using Reliability.Core.Numerics;

namespace Reliability.Core.Sampling.Windows;

/// <summary>One part of a <see cref="WindowMixture"/>: a way to fail on one day, or on any day.</summary>
/// <param name="Way">The number of the way in its mixture.</param>
/// <param name="Aim">How hard its members are tilted.</param>
/// <param name="Share">Its share of the windows.</param>
internal readonly record struct WindowCell(int Way, Aim Aim, double Share)
{
    public const int AnyKind = -1;

    // Load may be lost in any hour of a day, so not every anchor goes to the hours at risk.
    private const double ShareAnchoredAtRisk = 0.8;

    // Of those that do and have no failure, so many are right on the hour. A loss that begins with a step of the load
    // may end within minutes, and other anchors would seldom meet it.
    private const double ShareOnTheHour = 0.5;

    /// <summary>The number of its kind of year, or <see cref="AnyKind"/> if it draws the kind and the day.</summary>
    public int Kind { get; init; } = AnyKind;

    public int Day { get; init; }

    /// <summary>A bit for each hour of the day in which the way is likeliest. With none, all hours are alike.</summary>
    public uint HoursAtRisk { get; init; }

    private double ShareAtRisk => HoursAtRisk == 0 ? 0 : ShareAnchoredAtRisk;

    /// <summary>The time at which the state is drawn, in hours from the start of a day of some length.</summary>
    public double DrawAnchor(int dayHours, bool hasFailure, ref RandomStream random)
    {
        if (random.Next() >= ShareAtRisk)
            return dayHours * random.Next();

        uint hoursLeft = HoursAtRisk;
        int skipped = (int)(uint.PopCount(HoursAtRisk) * random.Next());
        for (int i = 0; i < skipped; i++)
            hoursLeft &= hoursLeft - 1;

        bool isOnTheHour = !hasFailure && random.Next() < ShareOnTheHour;
        return uint.TrailingZeroCount(hoursLeft) + (isOnTheHour ? 0 : random.Next());
    }

    /// <summary>The chance that an anchor with no failure falls before a time of the day.</summary>
    public double ChanceOfAnchorBefore(double time, int dayHours)
    {
        if (HoursAtRisk == 0)
            return time / dayHours;

        int hour = (int)time;
        double wholeHours = uint.PopCount(HoursAtRisk & ((1u << hour) - 1));
        bool isWithinHourAtRisk = time > hour && IsAtRisk(hour);
        double hoursAtRisk = wholeHours + (isWithinHourAtRisk ? double.Lerp(time - hour, 1, ShareOnTheHour) : 0);
        return ShareAtRisk * hoursAtRisk / uint.PopCount(HoursAtRisk) + (1 - ShareAtRisk) * time / dayHours;
    }

    /// <summary>The chance of an anchor with a failure for each hour of time, at a time of the day.</summary>
    public double DensityOfAnchor(double time, int dayHours)
    {
        double atRisk = IsAtRisk((int)time) ? ShareAtRisk / uint.PopCount(HoursAtRisk) : 0;
        return atRisk + (1 - ShareAtRisk) / dayHours;
    }

    private bool IsAtRisk(int hour) => (HoursAtRisk >> hour & 1) != 0;
}
