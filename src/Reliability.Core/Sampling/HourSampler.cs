using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Sampling;

/// <summary>Draws the hours of a weather year, those of high net load far more often than the rest.</summary>
internal sealed class HourSampler
{
    // An hour's chance goes as 1 / (rank + this): each tenfold range of ranks gets about the same share.
    private const double RankOffset = 10;

    private readonly double[] odds;
    private readonly double evenOdds;
    private readonly double[] maintenanceMw;

    /// <param name="grid">The system.</param>
    /// <param name="weather">One of its weather years.</param>
    /// <param name="evenShare">The share of the draws, below 1, that favours no hour.</param>
    public HourSampler(Grid grid, WeatherSeries weather, double evenShare = 0)
    {
        Component[] plans = [.. grid.Scheduled.Select(c => grid.Components[c]).Where(plan => plan.IsGeneration)];
        maintenanceMw =
        [
            .. Enumerable
                .Range(0, weather.Hours)
                .Select(hour => plans.Sum(plan => plan.IsScheduledAt(hour) ? plan.LostMw : 0)),
        ];
        YearKind yearKind = new(weather, 1, 1);
        ByNetLoad = [.. Enumerable.Range(0, weather.Hours).OrderByDescending(hour => NetLoadMw(yearKind, hour))];
        evenOdds =
            evenShare / (1 - evenShare) * Enumerable.Range(0, weather.Hours).Average(rank => 1 / (rank + RankOffset));
        odds = RandomStream.RunningSum(ByNetLoad.Select((_, rank) => OddsOf(rank)));
    }

    /// <summary>Every hour, from the highest net load down.</summary>
    public int[] ByNetLoad { get; }

    /// <summary>The least likely hour's chance, as a share of an even one.</summary>
    public double LeastShare => odds.Length * OddsOf(odds.Length - 1) / odds[^1];

    /// <summary>With the units on maintenance counted as load.</summary>
    public double NetLoadMw(YearKind yearKind, int hour) => yearKind.NetLoadMw(hour) + maintenanceMw[hour];

    /// <summary>An hour, and the weight that makes up for favouring it.</summary>
    public (int Hour, double Weight) Draw(ref RandomStream random)
    {
        int rank = random.Pick(odds);
        return (ByNetLoad[rank], odds[^1] / OddsOf(rank) / odds.Length);
    }

    private double OddsOf(int rank) => 1 / (rank + RankOffset) + evenOdds;
}
