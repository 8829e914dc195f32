using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Analyses.Events;

/// <summary>
/// The mean and the tail of some values, with errors by a bootstrap over the years that they come from.
/// </summary>
internal sealed class BootstrapDistribution
{
    private const int Resamples = 60;
    private const int PointsOfTail = 40;
    private const double WorstTwentieth = 0.05;
    private const double WorstHundredth = 0.01;
    private const int MostTakes = 9;

    // The running sums of the Poisson distribution of mean 1: how often a resample takes a year.
    private static readonly double[] OddsOfTakes = RandomStream.RunningSum(
        Enumerable.Range(0, MostTakes + 1).Select(takes => 1.0 / Factorial(takes))
    );

    private readonly (double Value, int Year)[] largestFirst;

    /// <param name="values">At least one.</param>
    public BootstrapDistribution(IEnumerable<(double Value, int Year)> values)
    {
        largestFirst = [.. values.OrderDescending()];
        Statistics own = StatisticsOf(_ => 1);
        Statistics[] resamples = [.. Enumerable.Range(0, Resamples).Select(Resample)];

        Mean = WithError(statistics => statistics.Mean);
        P95 = WithError(statistics => statistics.P95);
        P99 = WithError(statistics => statistics.P99);
        Cvar95 = WithError(statistics => statistics.Cvar95);

        Estimate WithError(Func<Statistics, double> figure)
        {
            double variance = resamples.Average(resample => Math.Pow(figure(resample) - figure(own), 2));
            return new(figure(own), Math.Sqrt(variance));
        }
    }

    public Estimate Mean { get; }

    public Estimate P95 { get; }

    public Estimate P99 { get; }

    public Estimate Cvar95 { get; }

    /// <summary>Values from the least up, evenly spaced in the logarithm of their chance of being reached.</summary>
    public IEnumerable<(double Value, double Probability)> Tail =>
        Enumerable
            .Range(0, PointsOfTail + 1)
            .Select(ValueAtPoint)
            .Distinct()
            .Select(value => (value, ChanceOfReaching(value)));

    private static int Factorial(int number) => number == 0 ? 1 : number * Factorial(number - 1);

    private double ValueAtPoint(int point)
    {
        int rank = (int)Math.Round(Math.Pow(largestFirst.Length, 1 - (double)point / PointsOfTail));
        return largestFirst[rank - 1].Value;
    }

    private double ChanceOfReaching(double value) =>
        (double)largestFirst.Count(other => other.Value >= value) / largestFirst.Length;

    private Statistics Resample(int number) =>
        StatisticsOf(year => new RandomStream(RandomStream.Child((ulong)number, (ulong)year)).Pick(OddsOfTakes));

    private Statistics StatisticsOf(Func<int, int> takesOfYear)
    {
        Interruption.ThrowIfRequested();
        int[] takes = [.. largestFirst.Select(item => takesOfYear(item.Year))];
        double count = Math.Max(1, takes.Sum());
        double larger = 0;
        double sum = 0;
        double sumOfWorst = 0;
        double p95 = 0;
        double p99 = 0;
        for (int i = 0; i < largestFirst.Length; i++)
        {
            double value = largestFirst[i].Value;
            sum += takes[i] * value;
            sumOfWorst += Math.Clamp(WorstTwentieth * count - larger, 0, takes[i]) * value;
            if (larger <= WorstTwentieth * count)
                p95 = value;
            if (larger <= WorstHundredth * count)
                p99 = value;
            larger += takes[i];
        }
        return new(sum / count, p95, p99, sumOfWorst / (WorstTwentieth * count));
    }

    private readonly record struct Statistics(double Mean, double P95, double P99, double Cvar95);
}
