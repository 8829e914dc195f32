using Reliability.Core.Dispatch;

namespace Reliability.Tests.Support.Truths;

/// <summary>Bounds on a system's LOLE or EENS, which take in rarer states only when a question needs them.</summary>
internal sealed class IndexBounds(INetworkModel network, Metric metric)
{
    /// <summary>The share by which the bounds differ when they are as close as they are ever taken.</summary>
    public const double Accuracy = 1e-4;

    private const double FirstFloor = 1e-4;
    private const double FloorStep = 4;

    private readonly StateEvaluator evaluator = network.NewEvaluator();
    private readonly OutageGroup[] groups = OutageGroups.Of(network);
    private readonly Conditions conditions = new(network.Grid);

    // Every state that is at least this likely has been solved.
    private double floor = double.PositiveInfinity;
    private double low;
    private double high = double.PositiveInfinity;

    private bool IsSettled => high <= (1 + Accuracy) * low;

    private double IndexOfBlackout => metric == Metric.Lole ? network.Grid.HoursPerYear : network.Grid.EnergyMwhPerYear;

    public double Value()
    {
        while (!IsSettled)
            Narrow();
        return low;
    }

    public bool IsAbove(double level)
    {
        while (low <= level && level < high && !IsSettled)
            Narrow();
        return low > level;
    }

    private void Narrow()
    {
        double nextFloor = Math.Min(FirstFloor, floor / FloorStep);
        LikelyStates states = new(groups, nextFloor);
        foreach ((int[] levels, double chance) in states.Listed.Where(state => state.Chance < floor))
            low += chance * conditions.Losses(evaluator, states.DownIn(levels)).Sum(IndexOfLoss);
        high = low + states.UnlistedChance * IndexOfBlackout;
        floor = nextFloor;
    }

    private double IndexOfLoss((int Condition, double ShedMw) loss) =>
        conditions.HoursPerYear[loss.Condition] * (metric == Metric.Lole ? 1 : loss.ShedMw);
}
