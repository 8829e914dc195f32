using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Sampling;

/// <summary>The chance of picking each day of a weather year for a window. It rises with the day's net load.</summary>
internal sealed class DayOdds
{
    // With the days ranked from the highest net load down, a day's chance is in proportion to 1 / (rank + this).
    private const double RankOffset = 5;

    // By rank: each day's hour of highest net load, and the running sum of the days' odds.
    private readonly int[] peakHours;
    private readonly double[] cumulativeOdds;

    /// <summary>Ranks the days of a year.</summary>
    /// <param name="hoursByNetLoad">Every hour of the year, from the highest net load down.</param>
    public DayOdds(int[] hoursByNetLoad)
    {
        peakHours = [.. hoursByNetLoad.DistinctBy(hour => hour / Calendar.HoursPerDay)];
        cumulativeOdds = RandomStream.RunningSum(Enumerable.Range(0, Days).Select(rank => 1 / (rank + RankOffset)));
    }

    public int Days => peakHours.Length;

    /// <summary>The least likely day's chance, as a share of what it would be if no day were favoured.</summary>
    public double LeastShare => Days / (Days - 1 + RankOffset) / TotalOdds;

    private double TotalOdds => cumulativeOdds[^1];

    /// <summary>The day at a point from 0 to 1 of the distribution.</summary>
    /// <returns>Its hour of highest net load, and one over its chance.</returns>
    public (int PeakHour, double Weight) At(double point)
    {
        int rank = RandomStream.IndexAt(cumulativeOdds, point);
        return (peakHours[rank], TotalOdds * (rank + RankOffset));
    }
}
