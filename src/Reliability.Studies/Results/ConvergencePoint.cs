namespace Reliability;

/// <summary>The estimates of the system's indices as they stood after one round of simulated years.</summary>
/// <param name="Years">How many years had been simulated in all by the end of the round.</param>
/// <param name="LoleHoursPerYear">The loss-of-load expectation (LOLE) from the years so far, in hours a year.</param>
/// <param name="EensMwhPerYear">The expected energy not supplied (EENS) from the years so far, in MWh a year.</param>
public sealed record ConvergencePoint(int Years, Estimate LoleHoursPerYear, Estimate EensMwhPerYear);
