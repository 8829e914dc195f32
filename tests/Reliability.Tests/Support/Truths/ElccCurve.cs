using Reliability.Core.Dispatch;
using Reliability.Core.Model;

namespace Reliability.Tests.Support.Truths;

/// <summary>
/// By enumeration, the index of a system with the valued resources and some added load, over its index with neither.
/// </summary>
internal sealed class ElccCurve
{
    /// <summary>The states that are left out change no ratio near 1 by more than this.</summary>
    public const double Accuracy = 1e-4;

    private const double FirstFloor = 1e-6;
    private const double FloorStep = 3;

    // These are shares of the peak load.
    private const double FirstStep = 0.02;
    private const double Resolution = 2e-6;
    private const double Furthest = 20;

    private readonly StudiedSystem studied;
    private readonly Metric metric;
    private readonly double peakMw;
    private readonly SortedList<double, double> ratios = [];

    public ElccCurve(Study study)
    {
        studied = new(study);
        metric = study.Settings.Metric ?? Metric.Lole;
        peakMw = studied.System.PeakLoadMw();
        Target = IndexOf(studied.System.Without(studied.Valued), comparedWith: 0);
    }

    /// <summary>The index without the valued resources.</summary>
    public double Target { get; }

    public double RatioAt(double addedMw)
    {
        if (!ratios.ContainsKey(addedMw))
            ratios[addedMw] = IndexOf(studied.System.AddLoad(addedMw), comparedWith: Target) / Target;
        return ratios[addedMw];
    }

    /// <summary>From where the index comes within a share of its target, to where it has gone further past.</summary>
    public Truth MwWithin(double share) => new(Crossing(1 - share).Low, Crossing(1 + share).High);

    /// <summary>Bisects between the nearest points so far, once there is one on either side.</summary>
    private Truth Crossing(double ratio)
    {
        RatioAt(0);
        double stepMw = FirstStep * peakMw;
        while (ratios.Values[0] > ratio || ratios.Values[^1] <= ratio)
        {
            if (stepMw > Furthest * peakMw)
                throw new InvalidOperationException("The index never crosses its target.");
            RatioAt(ratios.Values[0] > ratio ? ratios.Keys[0] - stepMw : ratios.Keys[^1] + stepMw);
            stepMw *= 1.5;
        }

        int firstAbove = ratios.Values.TakeWhile(value => value <= ratio).Count();
        Truth bracket = new(ratios.Keys[firstAbove - 1], ratios.Keys[firstAbove]);
        while (bracket.High - bracket.Low > Resolution * peakMw)
        {
            double middleMw = (bracket.Low + bracket.High) / 2;
            bracket = RatioAt(middleMw) <= ratio ? bracket with { Low = middleMw } : bracket with { High = middleMw };
        }
        return bracket;
    }

    /// <summary>
    /// Goes on until the states left out are negligible beside the index, or beside what it is compared with.
    /// </summary>
    private double IndexOf(PowerSystem system, double comparedWith)
    {
        INetworkModel network = studied.NetworkOf(system);
        StateEvaluator evaluator = network.NewEvaluator();
        OutageGroup[] groups = OutageGroups.Of(network);
        Conditions conditions = new(network.Grid);
        double indexOfBlackout = metric == Metric.Lole ? network.Grid.HoursPerYear : network.Grid.EnergyMwhPerYear;

        double index = 0;
        double lastFloor = double.PositiveInfinity;
        for (double floor = FirstFloor; ; floor /= FloorStep)
        {
            LikelyStates states = new(groups, floor);
            foreach ((int[] levels, double chance) in states.Listed.Where(state => state.Chance < lastFloor))
                index += chance * conditions.Losses(evaluator, states.DownIn(levels)).Sum(IndexOfLoss);
            if (states.UnlistedChance * indexOfBlackout <= Accuracy * Math.Max(index, comparedWith))
                return index;
            lastFloor = floor;
        }

        double IndexOfLoss((int Condition, double ShedMw) loss) =>
            conditions.HoursPerYear[loss.Condition] * (metric == Metric.Lole ? 1 : loss.ShedMw);
    }
}
