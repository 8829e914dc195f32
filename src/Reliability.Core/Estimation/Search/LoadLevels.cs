using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Estimation.Search;

/// <summary>
/// The hours of one kind of year that have the same equipment on maintenance. Hours that are alike count as one level.
/// </summary>
/// <remarks>
/// If shed is a linear program whose bounds go with the total load, it is convex in that load and 0 at none. So it
/// never falls as load rises, and if it touches a chord it follows it. A few levels then settle all the rest exactly.
/// </remarks>
internal sealed class LoadLevels
{
    private const double ChordTolerance = 1e-11;
    private const int UsualEvaluationsIfConvex = 10;

    private readonly YearKind yearKind;
    private readonly int[] onMaintenance;
    private readonly bool isConvex;

    // By level, from the least load up: an hour that has it, and its share of all time.
    private readonly int[] hours;
    private readonly double[] shares;

    // Sums over the levels up to and including each.
    private readonly double[] shareSums;
    private readonly double[] loadSumsMw;

    private LoadLevels(Grid grid, YearKind yearKind, int[] itsHours, bool isConvex)
    {
        this.yearKind = yearKind;
        this.isConvex = isConvex;
        onMaintenance = MaintenanceAt(grid, itsHours[0]);

        EqualityComparer<int> alike = EqualityComparer<int>.Create(AreAlike, HashOfHour);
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
    public int LikelyEvaluations => isConvex ? Math.Min(hours.Length, UsualEvaluationsIfConvex) : hours.Length;

    /// <summary>Every hour of every kind of year, once.</summary>
    public static LoadLevels[] AllOf(INetworkModel network)
    {
        Grid grid = network.Grid;

        // A phase shifter can overload a line at low load and not at high.
        bool hasPhaseShifters = grid.Lines.Any(line => line.ShiftRadians != 0);
        bool isConvex = !network.HasLosses && grid.ScalesWithLoad && !hasPhaseShifters;

        List<LoadLevels> periods = [];
        foreach (YearKind yearKind in grid.YearKinds.Where(kind => kind.Probability > 0))
        {
            Interruption.ThrowIfRequested();
            var hoursByMaintenance = Enumerable
                .Range(0, yearKind.Hours)
                .GroupBy(hour => string.Join(' ', MaintenanceAt(grid, hour)));
            periods.AddRange(hoursByMaintenance.Select(hours => new LoadLevels(grid, yearKind, [.. hours], isConvex)));
        }
        return [.. periods];
    }

    /// <summary>These hours' part of a state's risk.</summary>
    public StateRisk Assess(StateEvaluator evaluator, PooledState state)
    {
        evaluator.Start(yearKind, [.. state.Down, .. onMaintenance]);
        int top = hours.Length - 1;
        StateRisk risk = Solve(evaluator, top);
        if (!isConvex)
        {
            for (int level = top - 1; level >= 0; level--)
                risk += Solve(evaluator, level);
            return risk;
        }

        if (!risk.Fails || top == 0)
            return risk;
        StateRisk lowest = Solve(evaluator, 0);
        return risk + lowest + Between(evaluator, new(0, lowest.MostShedMw), new(top, risk.MostShedMw));
    }

    private static int[] MaintenanceAt(Grid grid, int hour) =>
        [.. grid.PlannedComponents.Where(component => grid.Components[component].IsScheduledAt(hour))];

    private bool AreAlike(int hour, int other) =>
        isConvex
            ? yearKind.LoadMw(hour) == yearKind.LoadMw(other)
            : yearKind.Weather.Series.All(series => series[hour] == series[other]);

    private int HashOfHour(int hour) => HashCode.Combine(yearKind.LoadMw(hour), yearKind.Weather.VariableMw[hour]);

    private double LoadMw(int level) => yearKind.LoadMw(hours[level]);

    private StateRisk Solve(StateEvaluator evaluator, int level)
    {
        double shedMw = evaluator.Shed(hours[level]);
        if (shedMw <= StateEvaluator.LossThresholdMw)
            return new(0, 0, 0, Evaluations: 1);
        return new(shares[level], shares[level] * shedMw, shedMw, Evaluations: 1)
        {
            IsUnsolvable = evaluator.DisconnectedBuses.Length > 0,
        };
    }

    /// <summary>The risk of the levels strictly between two that are solved.</summary>
    private StateRisk Between(StateEvaluator evaluator, SolvedLevel low, SolvedLevel high)
    {
        if (high.ShedMw == 0 || high.Level - low.Level < 2)
            return default;
        int level = (low.Level + high.Level) / 2;
        StateRisk risk = Solve(evaluator, level);
        SolvedLevel middle = new(level, risk.MostShedMw);

        double slope = (high.ShedMw - low.ShedMw) / (LoadMw(high.Level) - LoadMw(low.Level));
        double interceptMw = low.ShedMw - slope * LoadMw(low.Level);
        double offChordMw = Math.Abs(interceptMw + slope * LoadMw(level) - middle.ShedMw);
        if (low.ShedMw == 0 || offChordMw > ChordTolerance * LoadMw(level))
            return risk + Between(evaluator, low, middle) + Between(evaluator, middle, high);

        double share = shareSums[high.Level - 1] - shareSums[low.Level];
        double meanLoadMw = loadSumsMw[high.Level - 1] - loadSumsMw[low.Level];
        return risk with { LossShare = share, MeanShedMw = interceptMw * share + slope * meanLoadMw };
    }

    private readonly record struct SolvedLevel(int Level, double ShedMw);
}
