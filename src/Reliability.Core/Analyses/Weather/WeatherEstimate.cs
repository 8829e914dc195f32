using Reliability.Core.Estimation;
using Reliability.Core.Model;

namespace Reliability.Core.Analyses.Weather;

/// <summary>What is known of the loss in one weather year.</summary>
/// <param name="Weather">That year.</param>
/// <param name="Given">The mean loss of a year that has this weather.</param>
/// <param name="Noise">
/// Its variances are those that sampling gives to the difference between that mean and the system's.
/// </param>
internal sealed record WeatherEstimate(WeatherSeries Weather, LossEstimate Given, LossEstimate Noise = default);
