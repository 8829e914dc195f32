using Reliability.Core.Model;

namespace Reliability.Core.Estimation.Convolution;

/// <summary>The outages of the units that follow a series, summed for each series.</summary>
internal sealed class VariableOutages
{
    // More units than this on one series have too many outcomes to be worth listing.
    private const int MostAlike = 5000;
    private const int MostUnlike = 16;

    private readonly (int Series, CapacityOutage[] Outcomes)[] groups;

    private VariableOutages((int Series, CapacityOutage[] Outcomes)[] groups) => this.groups = groups;

    /// <summary>As if none of those units could fail.</summary>
    public static VariableOutages None { get; } = new([]);

    public double Count => groups.Aggregate(1.0, (count, group) => count * group.Outcomes.Length);

    /// <summary>The units that both follow a series and fail.</summary>
    public static IEnumerable<int> FallibleUnits(Grid grid) =>
        Enumerable
            .Range(0, grid.Units.Length)
            .Where(unit =>
                !grid.Units[unit].IsFirm
                && grid.CausesOfUnit[unit].Any(cause => grid.Components[cause].Outage is not null)
            );

    /// <summary>Null if they are too many to list.</summary>
    public static VariableOutages? Of(Grid grid)
    {
        IGrouping<int, int>[] bySeries = [.. FallibleUnits(grid).GroupBy(unit => grid.Units[unit].Series)];
        return bySeries.Any(units =>
            units.Count() > MostAlike
            || units
                .SelectMany(unit => grid.CausesOfUnit[unit])
                .DistinctBy(cause => grid.Components[cause].LostMw)
                .Count() > MostUnlike
        )
            ? null
            : new([
                .. bySeries.Select(units =>
                    (units.Key, CapacityOutage.Sum(units.Select(unit => CapacityOutage.OfUnit(grid, unit, mw => mw))))
                ),
            ]);
    }

    public IEnumerable<Combination> Combinations() =>
        groups.Aggregate<(int Series, CapacityOutage[] Outcomes), IEnumerable<Combination>>(
            [new([], 1, 0)],
            (combinations, group) =>
                combinations.SelectMany(a =>
                    group.Outcomes.Select(b => new Combination(
                        [.. a.Losses, (group.Series, b.LostMw)],
                        a.Probability * b.Probability,
                        a.Probability * b.NetRate + a.NetRate * b.Probability
                    ))
                )
        );

    /// <summary>One <see cref="CapacityOutage"/> for each series.</summary>
    public sealed record Combination((int Series, double Mw)[] Losses, double Probability, double NetRate)
    {
        public double LostMw(WeatherSeries weather, int hour)
        {
            double sum = 0;
            foreach ((int series, double mw) in Losses)
                sum += mw * weather.Series[series][hour];
            return sum;
        }
    }
}
