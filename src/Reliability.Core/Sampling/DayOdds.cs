using Reliability.Core.Numerics;

namespace Reliability.Core.Sampling;

/// <summary>The chance of picking each day of a weather year for a window, which rises with its net load.</summary>
internal sealed class DayOdds
{
    // A day's chance goes as 1 / (rank + this).
    private const double RankOffset = 5;

    private readonly int[] peakHours;
    private readonly double[] odds;

    /// <param name="hoursByNetLoad">Every hour of the year, from the highest net load down.</param>
    public DayOdds(int[] hoursByNetLoad)
    {
        peakHours = [.. hoursByNetLoad.DistinctBy(hour => hour / 24)];
        odds = RandomStream.RunningSum(peakHours.Select((_, rank) => 1 / (rank + RankOffset)));
    }

    public int Days => peakHours.Length;

    /// <summary>The least likely day's chance, as a share of an even one.</summary>
    public double LeastShare => Days / (Days - 1 + RankOffset) / odds[^1];

    /// <summary>The day at a point from 0 to 1 of the distribution, as its hour of highest net load, and one over its chance.</summary>
    public (int PeakHour, double Weight) At(double point)
    {
        int rank = RandomStream.IndexAt(odds, point);
        return (peakHours[rank], odds[^1] * (rank + RankOffset));
    }
}
