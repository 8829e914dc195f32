namespace Reliability;

/// <summary>The adequacy indices that the system would have if every year had the same weather.</summary>
/// <param name="Name">The weather year's name in the input. It is empty if the study's only year has none.</param>
/// <param name="Probability">The chance that a year has this weather.</param>
/// <param name="Indices">How often, how long and how much load is shed in a year with this weather.</param>
public sealed record WeatherYearResult(string Name, double Probability, AdequacyIndices Indices);
