using Reliability.Core.Sampling;
using Reliability.Core.Simulation;

namespace Reliability.Core.Ways;

/// <summary>The risk of a way to fail on one day of one kind of year.</summary>
/// <param name="Kind">The number of the kind.</param>
/// <param name="Day">The day, counted from 0.</param>
/// <param name="Loss">The loss to expect on it.</param>
/// <param name="Episodes">How many of its events are independent of those on the days before.</param>
/// <param name="HoursAtRisk">A bit for each hour in which a loss is not far less likely than in the worst.</param>
/// <param name="Worst">The hour in which a loss is likeliest.</param>
internal readonly record struct DayRisk(
    int Kind,
    int Day,
    Loss Loss,
    double Episodes,
    uint HoursAtRisk,
    HourRisk Worst
);

/// <summary>The risk of a way to fail in one hour.</summary>
/// <param name="Hour">The hour of the year.</param>
/// <param name="Chance">The chance of a loss.</param>
/// <param name="MarginMw">The margin, with the credit of any stores.</param>
/// <param name="ReservesMw">That credit.</param>
/// <param name="Tail">The tail of the members in that hour.</param>
internal readonly record struct HourRisk(int Hour, double Chance, double MarginMw, double ReservesMw, OutageTail Tail)
{
    /// <summary>The tilt of the tail's members that draws the loss.</summary>
    public Aim Aim => Tail.AimAt(MarginMw);
}
