using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Sampling;

/// <summary>Draws the hours of a weather year, those of high net load far more often than the rest.</summary>
internal sealed class HourSampler
{
    // With the hours ranked from the highest net load down, an hour's chance is in proportion to 1 / (rank + this).
    // Each tenfold range of ranks then gets about the same share of the draws.
    private const double RankOffset = 10;

    // The firm capacity on maintenance in each hour.
    private readonly double[] maintenanceMw;

    // What every hour's odds gain from the share of the draws that favours no hour.
    private readonly double evenOdds;

    // The running sum of the hours' odds, by rank.
    private readonly double[] cumulativeOdds;

    /// <summary>Ranks the hours of a year.</summary>
    /// <param name="grid">The system.</param>
    /// <param name="weather">One of its weather years.</param>
    /// <param name="evenShare">The share of the draws, below 1, that favours no hour.</param>
    public HourSampler(Grid grid, WeatherSeries weather, double evenShare = 0)
    {
        IEnumerable<int> hours = Enumerable.Range(0, weather.Hours);
        Component[] plans = [.. grid.UnitMaintenance];
        maintenanceMw = [.. hours.Select(hour => plans.Sum(plan => plan.IsScheduledAt(hour) ? plan.LostMw : 0))];

        YearKind asForecast = new(weather, LoadFactor: 1, Probability: 1);
        ByNetLoad = [.. hours.OrderByDescending(hour => NetLoadMw(asForecast, hour))];

        IEnumerable<int> ranks = Enumerable.Range(0, weather.Hours);
        evenOdds = evenShare / (1 - evenShare) * ranks.Average(RankedOdds);
        cumulativeOdds = RandomStream.RunningSum(ranks.Select(OddsOf));
    }

    /// <summary>Every hour, from the highest net load down.</summary>
    public int[] ByNetLoad { get; }

    /// <summary>The least likely hour's chance, as a share of what it would be if no hour were favoured.</summary>
    public double LeastShare => Hours * OddsOf(Hours - 1) / TotalOdds;

    private int Hours => cumulativeOdds.Length;

    private double TotalOdds => cumulativeOdds[^1];

    /// <summary>An hour's net load, with the units on maintenance counted as load.</summary>
    public double NetLoadMw(YearKind yearKind, int hour) => yearKind.NetLoadMw(hour) + maintenanceMw[hour];

    /// <summary>An hour, and the weight that makes up for favouring it.</summary>
    public (int Hour, double Weight) Draw(ref RandomStream random)
    {
        int rank = random.Pick(cumulativeOdds);
        return (ByNetLoad[rank], TotalOdds / OddsOf(rank) / Hours);
    }

    private double OddsOf(int rank) => RankedOdds(rank) + evenOdds;

    private static double RankedOdds(int rank) => 1 / (rank + RankOffset);
}
