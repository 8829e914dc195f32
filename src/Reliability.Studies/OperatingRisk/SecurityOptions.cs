namespace Reliability.Studies.OperatingRisk;

/// <summary>The settings of the security function.</summary>
/// <param name="MaxOrder">The most outages at once to test, or null for what a usual budget of work buys.</param>
internal sealed record SecurityOptions(int? MaxOrder);
