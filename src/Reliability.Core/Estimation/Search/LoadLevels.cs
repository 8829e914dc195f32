using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Ac;
using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Estimation.Search;

/// <summary>The hours of one kind of year that have the same equipment on maintenance. Hours that are alike count as one level.</summary>
/// <remarks>
/// If shed is a linear programme whose bounds go with the total load, it is convex in that load and 0 at none. So it never
/// falls as load rises, and if it touches a chord it follows it. A few levels then settle all the rest exactly.
/// </remarks>
internal sealed class LoadLevels
{
    private const double ChordTolerance = 1e-11;

    private readonly YearKind yearKind;
    private readonly int[] planned;
    private readonly bool isConvex;

    // By level, from the least load up. The sums are over the levels up to and including each.
    private readonly int[] hours;
    private readonly double[] shares,
        shareSums,
        loadSumsMw;

    private LoadLevels(Grid grid, YearKind yearKind, int[] itsHours, bool isConvex)
    {
        (this.yearKind, this.isConvex, planned) = (yearKind, isConvex, PlannedAt(grid, itsHours[0]));
        EqualityComparer<int> alike = EqualityComparer<int>.Create(
            (a, b) =>
                isConvex
                    ? yearKind.LoadMw(a) == yearKind.LoadMw(b)
                    : yearKind.Weather.Series.All(series => series[a] == series[b]),
            hour => (yearKind.LoadMw(hour), yearKind.Weather.VariableMw[hour]).GetHashCode()
        );
        KeyValuePair<int, int>[] levels =
        [
            .. itsHours.CountBy(hour => hour, alike).OrderBy(level => yearKind.LoadMw(level.Key)),
        ];
        hours = [.. levels.Select(level => level.Key)];
        shares = [.. levels.Select(level => level.Value * yearKind.Probability / grid.HoursPerYear)];
        shareSums = RandomStream.RunningSum(shares);
        loadSumsMw = RandomStream.RunningSum(shares.Select((share, level) => share * LoadMw(level)));
    }

    /// <summary>Its part of the mean load of all years.</summary>
    public double MeanLoadMw => loadSumsMw[^1];

    /// <summary>Roughly how many levels a state takes.</summary>
    public int LikelyEvaluations => isConvex ? Math.Min(hours.Length, 10) : hours.Length;

    /// <summary>Every hour of every kind of year, once.</summary>
    /// <param name="grid">The system.</param>
    /// <param name="isLinear">Whether the network model is the DC flow or the copper plate.</param>
    public static LoadLevels[] AllOf(Grid grid, bool isLinear)
    {
        // A phase shifter can overload a line at low load and not at high.
        bool isConvex = isLinear && grid.ScalesWithLoad && grid.Lines.All(line => line.ShiftRadians == 0);
        return
        [
            .. grid
                .YearKinds.Where(yearKind => yearKind.Probability > 0)
                .SelectMany(yearKind =>
                    Enumerable
                        .Range(0, yearKind.Hours)
                        .GroupBy(hour => string.Join(' ', PlannedAt(grid, hour)))
                        .Select(hours => new LoadLevels(grid, yearKind, [.. hours], isConvex))
                ),
        ];
    }

    /// <summary>This period's part of a state's risk.</summary>
    public StateRisk Assess(StateEvaluator evaluator, PooledState state)
    {
        evaluator.Start(yearKind, [.. state.Down, .. planned]);
        int top = hours.Length - 1;
        StateRisk risk = Solve(evaluator, top);
        if (isConvex && risk.Fails && top > 0)
        {
            StateRisk lowest = Solve(evaluator, 0);
            return risk + lowest + Between(evaluator, (0, lowest.MostShedMw), (top, risk.MostShedMw));
        }
        for (int level = top - 1; !isConvex && level >= 0; level--)
            risk += Solve(evaluator, level);
        return risk;
    }

    private static int[] PlannedAt(Grid grid, int hour) =>
        [.. grid.Scheduled.Where(plan => grid.Components[plan].IsScheduledAt(hour))];

    private double LoadMw(int level) => yearKind.LoadMw(hours[level]);

    private StateRisk Solve(StateEvaluator evaluator, int level) =>
        evaluator.Shed(hours[level]) is > StateEvaluator.LossThresholdMw and double shedMw
            ? new(shares[level], shares[level] * shedMw, shedMw, 1)
            {
                IsUnsolvable = evaluator is AcEvaluator { Solution.Disconnected: [_, ..] },
            }
            : new(0, 0, 0, 1);

    /// <summary>The risk of the levels strictly between two that are solved.</summary>
    private StateRisk Between(StateEvaluator evaluator, (int Level, double ShedMw) low, (int Level, double ShedMw) high)
    {
        if (high.ShedMw == 0 || high.Level - low.Level < 2)
            return default;
        int middle = (low.Level + high.Level) / 2;
        StateRisk solved = Solve(evaluator, middle);
        double slope = (high.ShedMw - low.ShedMw) / (LoadMw(high.Level) - LoadMw(low.Level)),
            intercept = low.ShedMw - slope * LoadMw(low.Level);
        if (
            low.ShedMw == 0
            || Math.Abs(intercept + slope * LoadMw(middle) - solved.MostShedMw) > ChordTolerance * LoadMw(middle)
        )
            return solved
                + Between(evaluator, low, (middle, solved.MostShedMw))
                + Between(evaluator, (middle, solved.MostShedMw), high);

        double share = shareSums[high.Level - 1] - shareSums[low.Level];
        return solved with
        {
            LossShare = share,
            MeanShedMw = intercept * share + slope * (loadSumsMw[high.Level - 1] - loadSumsMw[low.Level]),
        };
    }
}
