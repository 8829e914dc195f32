namespace Reliability;

/// <summary>The response risk at one required response, or pick-up.</summary>
/// <param name="PickUpMw">The MW that the units are required to add within the response time.</param>
/// <param name="Risk">The chance that trips within the response time leave no more response than the pick-up.</param>
public sealed record PickUpRisk(double PickUpMw, double Risk);
