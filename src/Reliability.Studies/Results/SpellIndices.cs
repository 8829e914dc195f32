namespace Reliability;

/// <summary>
/// How often, how long and how much wind is curtailed, or must-run output is lacking. A spell is an unbroken stretch of
/// such time.
/// </summary>
/// <param name="Probability">The share of the time that lies in a spell, from 0 to 1.</param>
/// <param name="HoursPerYear">The mean number of hours a year that lie in a spell.</param>
/// <param name="EnergyMwhPerYear">The mean energy that is curtailed or lacking, in MWh a year.</param>
/// <param name="MeanMw">
/// The MW that are curtailed or lacking, averaged over all hours, those outside a spell included.
/// </param>
/// <param name="EventsPerYear">How many times a year a spell begins, on average.</param>
/// <param name="DurationHours">The mean length of a spell in hours. It is 0 if there is none.</param>
public sealed record SpellIndices(
    Estimate Probability,
    Estimate HoursPerYear,
    Estimate EnergyMwhPerYear,
    Estimate MeanMw,
    Estimate EventsPerYear,
    Estimate DurationHours
);
