namespace Reliability;

/// <summary>The derivative of the system's expected power not supplied (EPNS) by one bus's peak load.</summary>
/// <param name="Bus">The id of the bus whose load is varied.</param>
/// <param name="EpnsMwPerLoadMw">
/// The MW by which the system's EPNS changes for each MW more of the bus's peak load.
/// </param>
public sealed record LoadSensitivity(string Bus, Estimate EpnsMwPerLoadMw);
