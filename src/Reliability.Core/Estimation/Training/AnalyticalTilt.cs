using Reliability.Core.Estimation.Convolution;
using Reliability.Core.Model;

namespace Reliability.Core.Estimation.Training;

/// <summary>The cross-entropy optimum for generation, with no sampling: each unit's chance of being down, given a loss on a copper plate.</summary>
internal static class AnalyticalTilt
{
    // The steps of all the units' tables together.
    private const int Budget = 4_000_000;
    private const int MaxSteps = 1 << 14;

    /// <summary>v for each component, given a loss at one of some net loads, each with a weight. It is 0 where nothing is learnt.</summary>
    /// <remarks>
    /// v = u * P(loss | down) / P(loss). A pass from the last unit back gives the chance of loss for each outage of the
    /// units before it; a pass forward gives the chance of that outage. So all the units together cost two convolutions.
    /// </remarks>
    public static double[] Given(Grid grid, IEnumerable<(double LoadMw, double Weight)> loads)
    {
        CapacitySteps steps = new(grid, Math.Min(MaxSteps, Budget / Math.Max(1, grid.Units.Length)), Rounding.Nearest);

        // A derate is taken as a unit of its own, which is near enough for a tilt.
        int[] sizes =
        [
            .. grid.Components.Select(c =>
                c is { Outage: not null, IsGeneration: true } && grid.Units[c.Unit].IsFirm ? steps.Count(c.LostMw) : 0
            ),
        ];
        int[] units = [.. Enumerable.Range(0, sizes.Length).Where(c => sizes[c] > 0)];
        int reach = sizes.Sum();

        double[] risk = new double[reach + 1];
        foreach ((double loadMw, double weight) in loads)
        {
            if (steps.FewestToLose(loadMw) is int fewest && fewest <= reach)
                risk[fewest] += weight;
        }
        for (int i = 1; i <= reach; i++)
            risk[i] += risk[i - 1];

        Stack<double[]> riskIfDown = [];
        foreach (int unit in units.Reverse())
        {
            (int size, double u) = (sizes[unit], grid.Components[unit].Unavailability);
            riskIfDown.Push(risk[size..(reach + 1)]);
            reach -= size;
            for (int i = 0; i <= reach; i++)
                risk[i] += u * (risk[i + size] - risk[i]);
        }

        double[] v = new double[grid.Components.Length],
            chances = new double[risk.Length];
        chances[0] = 1;
        foreach (int unit in risk[0] > 0 ? units : [])
        {
            (int size, double u, double[] ifDown) = (
                sizes[unit],
                grid.Components[unit].Unavailability,
                riskIfDown.Pop()
            );
            for (int i = ifDown.Length - 1; i >= 0; i--)
            {
                v[unit] += u * chances[i] * ifDown[i] / risk[0];
                chances[i + size] += u * chances[i];
                chances[i] *= 1 - u;
            }
        }
        return v;
    }
}
