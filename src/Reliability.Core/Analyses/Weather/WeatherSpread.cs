using Reliability.Core.Estimation;
using Reliability.Core.Simulation;

namespace Reliability.Core.Analyses.Weather;

/// <summary>The error that comes from having only some weather years, if they are a random sample of all.</summary>
/// <remarks>
/// For n years with probabilities p and losses x, whose mean is m, the variance is n / (n - 1) times the sum of
/// p² (x - m)². For equal chances that is the usual s² / n. Sampling adds its own variance to each (x - m)², so that is
/// taken out.
/// </remarks>
internal static class WeatherSpread
{
    /// <summary>The system's mean loss with that variance, which is 0 if the noise explains all the spread.</summary>
    /// <param name="years">At least two.</param>
    /// <param name="mean">The system's loss.</param>
    public static LossEstimate Of(IReadOnlyList<WeatherEstimate> years, Loss mean)
    {
        double smallSampleFactor = years.Count / (years.Count - 1.0);
        Loss variance = default;
        double covariance = 0;
        foreach (WeatherEstimate year in years)
        {
            double weight = smallSampleFactor * year.Weather.Probability * year.Weather.Probability;
            Loss deviation = year.Given.Mean - mean;
            variance += (deviation * deviation - year.Noise.Variance) * weight;
            covariance += (deviation.Hours * deviation.Events - year.Noise.HoursEventsCovariance) * weight;
        }

        variance = Loss.Combine(variance, default, Math.Max);
        double mostCovariance = Math.Sqrt(variance.Hours * variance.Events);
        return new(mean, variance, Math.Clamp(covariance, -mostCovariance, mostCovariance));
    }
}
