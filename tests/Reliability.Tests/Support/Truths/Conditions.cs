using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Tests.Support.Truths;

/// <summary>
/// The hours of every kind of year, with those of equal loads, series and maintenance taken together as one condition.
/// </summary>
internal sealed class Conditions
{
    private readonly Grid grid;
    private readonly Dictionary<double[], Condition> byValues = new(ArrayComparer<double>.Instance);

    // The conditions that an evaluator can take with no new start. The highest load is first, since that proves most.
    private readonly Condition[][] periods;

    public Conditions(Grid grid)
    {
        this.grid = grid;
        foreach (YearKind kind in grid.YearKinds)
            AddYear(kind);

        HoursPerYear = new double[byValues.Count];
        foreach (((int from, _), double timesPerYear) in Successions)
            HoursPerYear[from] += timesPerYear;

        periods =
        [
            .. byValues
                .Values.OrderByDescending(condition => condition.Kind.LoadMw(condition.Hour))
                .GroupBy(condition => (condition.Kind, string.Join(' ', condition.InMaintenance)))
                .Select(period => period.ToArray()),
        ];
    }

    /// <summary>The first hour that was met with some values, which stands for all that have them.</summary>
    private sealed record Condition(int Number, YearKind Kind, int Hour, int[] InMaintenance);

    public int Count => HoursPerYear.Length;

    /// <summary>The mean hours of each condition in a year.</summary>
    public double[] HoursPerYear { get; }

    /// <summary>
    /// How many times a year an hour of one condition is followed by an hour of another, or the same.
    /// </summary>
    public Dictionary<(int From, int To), double> Successions { get; } = [];

    public double ChangesPerYear => Successions.Where(pair => pair.Key.From != pair.Key.To).Sum(pair => pair.Value);

    /// <summary>
    /// The conditions in which a state sheds load. As each is returned, the evaluator has just solved it.
    /// </summary>
    public IEnumerable<(int Condition, double ShedMw)> Losses(StateEvaluator evaluator, int[] down)
    {
        foreach (Condition[] period in periods)
        {
            evaluator.Start(period[0].Kind, [.. down, .. period[0].InMaintenance]);
            foreach (Condition condition in period)
            {
                double shedMw = evaluator.Shed(condition.Hour);
                if (shedMw > StateEvaluator.LossThresholdMw)
                    yield return (condition.Number, shedMw);
            }
        }
    }

    private void AddYear(YearKind kind)
    {
        int[] numbers = [.. Enumerable.Range(0, kind.Hours).Select(hour => NumberOf(kind, hour))];
        for (int hour = 0; hour < kind.Hours; hour++)
        {
            (int, int) succession = (numbers[hour], numbers[(hour + 1) % kind.Hours]);
            Successions[succession] = Successions.GetValueOrDefault(succession) + kind.Probability;
        }
    }

    private int NumberOf(YearKind kind, int hour)
    {
        int[] planned = [.. grid.PlannedComponents.Where(plan => grid.Components[plan].IsScheduledAt(hour))];
        double[] values = [kind.LoadFactor, .. kind.Weather.Series.Select(series => series[hour]), .. planned];
        byValues.TryAdd(values, new(byValues.Count, kind, hour, planned));
        return byValues[values].Number;
    }
}
