namespace Reliability.Studies.OperatingRisk;

/// <summary>The settings of the simulation that checks a CGRR.</summary>
/// <param name="ReRamps">Whether the survivors take up each loss, and then have the whole response time again.</param>
/// <param name="IsTilted">Whether large losses are drawn more readily, and weighted back.</param>
internal sealed record TripSimulationOptions(bool ReRamps, bool IsTilted);
