namespace Reliability;

/// <summary>
/// A smallest set of outages that is blamed for a loss of load. An outage is kept in the set only if its return would
/// end half of the loss or more.
/// </summary>
/// <param name="Out">
/// The ids of the equipment that is out together. It is empty for load that is shed with nothing out.
/// </param>
/// <param name="LoleHoursPerYear">The hours a year of loss of load that are blamed on this set of outages.</param>
/// <param name="EensMwhPerYear">The energy not supplied that is blamed on this set of outages, in MWh a year.</param>
public sealed record OutageSet(IReadOnlyList<string> Out, Estimate LoleHoursPerYear, Estimate EensMwhPerYear);
