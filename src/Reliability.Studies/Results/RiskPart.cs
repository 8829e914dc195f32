namespace Reliability;

/// <summary>The part of the system's risk that falls to one month, hour of the day, cause, branch or bus.</summary>
/// <param name="Name">
/// Which part this is: the number of a month or an hour, the name of a cause, or the id of a branch or a bus.
/// </param>
/// <param name="LoleHoursPerYear">The hours a year of loss of load that fall to this part.</param>
/// <param name="EensMwhPerYear">The energy not supplied that falls to this part, in MWh a year.</param>
public sealed record RiskPart(string Name, Estimate LoleHoursPerYear, Estimate EensMwhPerYear);
