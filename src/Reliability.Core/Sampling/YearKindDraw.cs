using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Sampling;

/// <summary>How a plan picks the weather year and the load step of each simulated year.</summary>
internal sealed class YearKindDraw
{
    private readonly double[] cumulativeChances;
    private readonly double[] weights;

    /// <summary>Draws each of a grid's kinds of year with a chance above 0. The chances add up to 1.</summary>
    public YearKindDraw(Grid grid, IEnumerable<double> chances)
    {
        Chances = [.. chances];
        cumulativeChances = RandomStream.RunningSum(Chances);
        weights = [.. grid.YearKinds.Zip(Chances, (kind, chance) => chance > 0 ? kind.Probability / chance : 0)];
    }

    public double[] Chances { get; }

    /// <summary>Whether the kinds take turns, with no luck in it.</summary>
    public bool TakesTurns { get; private init; }

    /// <summary>The least that any kind is drawn, as a share of its true probability.</summary>
    public double LeastShare => 1 / weights.Max();

    public static YearKindDraw AsTheyOccur(Grid grid) => new(grid, grid.YearKinds.Select(kind => kind.Probability));

    public static YearKindDraw InTurn(Grid grid) =>
        new(grid, grid.YearKinds.Select(_ => 1.0 / grid.YearKinds.Length)) { TakesTurns = true };

    /// <summary>The number of a year's kind, and the weight that makes up for favouring it.</summary>
    public (int Kind, double Weight) Draw(int year, ulong yearKey)
    {
        int kind = TakesTurns ? year % weights.Length : new RandomStream(yearKey).Pick(cumulativeChances);
        return (kind, weights[kind]);
    }
}
