namespace Reliability;

/// <summary>The derivative of the system's expected power not supplied (EPNS) by one hourly emission cap.</summary>
/// <param name="Plant">The name of the plant whose units share the cap.</param>
/// <param name="Pollutant">The name that the input gives to what is capped, such as CO2.</param>
/// <param name="CapPerHour">The most that the plant may emit in an hour, in the unit of its emission curves.</param>
/// <param name="EpnsMwPerCap">
/// The MW by which the system's EPNS changes for each unit more that the plant may emit in an hour. It is negative
/// where a looser cap would save load.
/// </param>
public sealed record CapSensitivity(string Plant, string Pollutant, double CapPerHour, Estimate EpnsMwPerCap);
