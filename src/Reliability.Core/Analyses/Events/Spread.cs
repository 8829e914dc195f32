using Reliability.Core.Numerics;

namespace Reliability.Core.Analyses.Events;

/// <summary>The mean and the tail of some values, with errors by a bootstrap over the years that they come from.</summary>
internal sealed class Spread
{
    private const int Resamples = 60;
    private const int PointsOfTail = 40;

    // The running sums of the Poisson distribution of mean 1: how often a resample takes a year.
    private static readonly double[] Takes = RandomStream.RunningSum(
        Enumerable.Range(0, 10).Select(k => 1.0 / Enumerable.Range(1, k).Aggregate(1, (a, b) => a * b))
    );

    private readonly (double Value, int Year)[] sorted;

    /// <param name="values">At least one.</param>
    public Spread(IEnumerable<(double Value, int Year)> values)
    {
        sorted = [.. values.OrderDescending()];
        double[] own = Figures(_ => 1);
        double[][] others =
        [
            .. Enumerable
                .Range(0, Resamples)
                .Select(i => Figures(year => new RandomStream(RandomStream.Child((ulong)i, (ulong)year)).Pick(Takes))),
        ];
        Estimate[] all =
        [
            .. own.Select(
                (value, k) => new Estimate(value, Math.Sqrt(others.Average(other => Math.Pow(other[k] - value, 2))))
            ),
        ];
        (Mean, P95, P99, Cvar95) = (all[0], all[1], all[2], all[3]);
    }

    public Estimate Mean { get; }

    public Estimate P95 { get; }

    public Estimate P99 { get; }

    public Estimate Cvar95 { get; }

    /// <summary>Values from the least up, evenly spaced in the logarithm of their chance of being reached.</summary>
    public IEnumerable<(double Value, double Probability)> Tail =>
        Enumerable
            .Range(0, PointsOfTail + 1)
            .Select(i => sorted[(int)Math.Round(Math.Pow(sorted.Length, 1 - (double)i / PointsOfTail)) - 1].Value)
            .Distinct()
            .Select(value => (value, (double)sorted.Count(other => other.Value >= value) / sorted.Length));

    private double[] Figures(Func<int, int> takes)
    {
        int[] counts = [.. sorted.Select(item => takes(item.Year))];
        double total = Math.Max(1, counts.Sum()),
            passed = 0,
            sum = 0,
            worstSum = 0,
            p95 = 0,
            p99 = 0;
        for (int i = 0; i < sorted.Length; passed += counts[i++])
        {
            sum += counts[i] * sorted[i].Value;
            worstSum += Math.Clamp(0.05 * total - passed, 0, counts[i]) * sorted[i].Value;
            (p95, p99) = (
                passed <= 0.05 * total ? sorted[i].Value : p95,
                passed <= 0.01 * total ? sorted[i].Value : p99
            );
        }
        return [sum / total, p95, p99, worstSum / (0.05 * total)];
    }
}
