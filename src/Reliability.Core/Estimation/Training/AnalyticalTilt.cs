using Reliability.Core.Estimation.Convolution;
using Reliability.Core.Model;
using Reliability.Core.Work;

namespace Reliability.Core.Estimation.Training;

/// <summary>
/// The cross-entropy optimum for generation, with no sampling: each unit's chance of being down, given a loss on a
/// copper plate.
/// </summary>
/// <remarks>
/// That chance is v = u * P(loss | down) / P(loss). A pass from the last unit back gives the chance of loss for each
/// outage of the units before it. A pass forward gives the chance of that outage. So all the units together cost two
/// convolutions.
/// </remarks>
internal static class AnalyticalTilt
{
    private const int MostStepsOfAllTables = 4_000_000;
    private const int MostSteps = 1 << 14;

    /// <summary>
    /// The v of each component, given a loss at one of some net loads, each with a weight. It is 0 where nothing is
    /// learnt.
    /// </summary>
    public static double[] Given(Grid grid, IEnumerable<(double LoadMw, double Weight)> loads)
    {
        int mostSteps = Math.Min(MostSteps, MostStepsOfAllTables / Math.Max(1, grid.Units.Length));
        CapacitySteps steps = new(grid, mostSteps, Rounding.Nearest);
        FirmOutage[] outages = [.. FirmOutages(grid, steps)];

        double[] risk = RiskByStepsOut(steps, loads, outages.Sum(outage => outage.Steps));
        Stack<double[]> risksIfDown = ConvolveBackward(risk, outages);
        double lossChance = risk[0];

        double[] v = new double[grid.Components.Length];
        if (lossChance <= 0)
            return v;
        double[] chanceOfStepsOut = new double[risk.Length];
        chanceOfStepsOut[0] = 1;
        foreach ((int component, int size, double u) in outages)
        {
            Interruption.ThrowIfRequested();
            double[] riskIfDown = risksIfDown.Pop();
            for (int i = riskIfDown.Length - 1; i >= 0; i--)
            {
                v[component] += u * chanceOfStepsOut[i] * riskIfDown[i] / lossChance;
                chanceOfStepsOut[i + size] += u * chanceOfStepsOut[i];
                chanceOfStepsOut[i] *= 1 - u;
            }
        }
        return v;
    }

    /// <summary>A derate is taken as a unit of its own, which is near enough for a tilt.</summary>
    private static IEnumerable<FirmOutage> FirmOutages(Grid grid, CapacitySteps steps)
    {
        foreach ((int index, Component component) in grid.Components.Index())
        {
            bool isOfFirmUnit = component.IsGeneration && grid.Units[component.Unit].IsFirm;
            if (isOfFirmUnit && component.Outage is not null && steps.StepsIn(component.LostMw) > 0)
                yield return new(index, steps.StepsIn(component.LostMw), component.Unavailability);
        }
    }

    /// <summary>The weight of the loads that are lost with each number of steps out.</summary>
    private static double[] RiskByStepsOut(
        CapacitySteps steps,
        IEnumerable<(double LoadMw, double Weight)> loads,
        int mostOut
    )
    {
        double[] risk = new double[mostOut + 1];
        foreach ((double loadMw, double weight) in loads)
        {
            int fewest = steps.FewestToLose(loadMw);
            if (fewest <= mostOut)
                risk[fewest] += weight;
        }
        for (int i = 1; i <= mostOut; i++)
            risk[i] += risk[i - 1];
        return risk;
    }

    /// <summary>Folds each outage into the risk, and keeps the risk given that outage. The first ends on top.</summary>
    private static Stack<double[]> ConvolveBackward(double[] risk, FirmOutage[] outages)
    {
        Stack<double[]> risksIfDown = [];
        int mostOut = risk.Length - 1;
        foreach ((_, int size, double u) in outages.Reverse())
        {
            risksIfDown.Push(risk[size..(mostOut + 1)]);
            mostOut -= size;
            for (int i = 0; i <= mostOut; i++)
                risk[i] += u * (risk[i + size] - risk[i]);
        }
        return risksIfDown;
    }

    private readonly record struct FirmOutage(int Component, int Steps, double Unavailability);
}
