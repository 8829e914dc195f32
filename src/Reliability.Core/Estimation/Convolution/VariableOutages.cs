using Reliability.Core.Model;

namespace Reliability.Core.Estimation.Convolution;

/// <summary>The outages of the units that follow a series, summed for each series.</summary>
internal sealed class VariableOutages
{
    // With more units than this on one series, or more different sizes of outage, the outcomes are too many to list.
    private const int MostUnits = 5000;
    private const int MostSizes = 16;

    private readonly SeriesOutages[] bySeries;

    private VariableOutages(SeriesOutages[] bySeries) => this.bySeries = bySeries;

    /// <summary>What the units on one series can lose together, before the series multiplies it.</summary>
    private sealed record SeriesOutages(int Series, CapacityOutage[] Outcomes);

    /// <summary>As if none of those units could fail.</summary>
    public static VariableOutages None { get; } = new([]);

    /// <summary>How many <see cref="Combinations"/> there are.</summary>
    public double Count => bySeries.Aggregate(1.0, (count, series) => count * series.Outcomes.Length);

    /// <summary>The units that both follow a series and fail.</summary>
    public static IEnumerable<int> FallibleUnits(Grid grid)
    {
        return Enumerable.Range(0, grid.Units.Length).Where(unit => !grid.Units[unit].IsFirm && CanFail(unit));

        bool CanFail(int unit) => grid.CausesOfUnit[unit].Any(cause => grid.Components[cause].Outage is not null);
    }

    /// <summary>A grid's variable outages, or null if they are too many to list.</summary>
    public static VariableOutages? Of(Grid grid)
    {
        ILookup<int, int> unitsOfSeries = FallibleUnits(grid).ToLookup(unit => grid.Units[unit].Series);
        if (unitsOfSeries.Any(units => AreTooMany(grid, [.. units])))
            return null;
        return new VariableOutages([.. unitsOfSeries.Select(units => new SeriesOutages(units.Key, Sum(grid, units)))]);
    }

    /// <summary>
    /// Every choice of one outcome for each series. They are made one at a time, as they are asked for.
    /// </summary>
    public IEnumerable<Combination> Combinations()
    {
        IEnumerable<Combination> combinations = [new(Losses: [], Probability: 1, NetRate: 0)];
        foreach (SeriesOutages series in bySeries)
            combinations = Extend(combinations, series);
        return combinations;
    }

    private static bool AreTooMany(Grid grid, int[] units)
    {
        IEnumerable<int> causes = units.SelectMany(unit => grid.CausesOfUnit[unit]);
        int sizes = causes.DistinctBy(cause => grid.Components[cause].LostMw).Count();
        return units.Length > MostUnits || sizes > MostSizes;
    }

    private static CapacityOutage[] Sum(Grid grid, IEnumerable<int> units) =>
        CapacityOutage.Sum(units.Select(unit => CapacityOutage.OfUnit(grid, unit, rounded: mw => mw)));

    private static IEnumerable<Combination> Extend(IEnumerable<Combination> combinations, SeriesOutages next)
    {
        foreach (Combination soFar in combinations)
        {
            foreach (CapacityOutage outcome in next.Outcomes)
            {
                yield return new Combination(
                    Losses: [.. soFar.Losses, (next.Series, outcome.LostMw)],
                    Probability: soFar.Probability * outcome.Probability,
                    NetRate: soFar.Probability * outcome.NetRate + soFar.NetRate * outcome.Probability
                );
            }
        }
    }

    /// <summary>One <see cref="CapacityOutage"/> for each series, with their joint probability and net rate.</summary>
    public sealed record Combination((int Series, double Mw)[] Losses, double Probability, double NetRate)
    {
        /// <summary>The output that these outages take away in an hour.</summary>
        public double LostMw(WeatherSeries weather, int hour)
        {
            double totalMw = 0;
            foreach ((int series, double mw) in Losses)
                totalMw += mw * weather.Series[series][hour];
            return totalMw;
        }
    }
}
