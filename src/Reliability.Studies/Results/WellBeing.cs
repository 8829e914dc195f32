namespace Reliability;

/// <summary>
/// The shares of the time in which the system is healthy, marginal and at risk. They come from independent states, in
/// which stores and time-limited resources count at full power.
/// </summary>
/// <param name="Healthy">
/// The share of the time in which all load is served, and still would be after any one more outage of a unit, branch or
/// link.
/// </param>
/// <param name="Marginal">
/// The share of the time in which all load is served, but would not be after some one more outage of a unit, branch or
/// link.
/// </param>
/// <param name="AtRisk">
/// The share of the time in which load is shed, which is the loss-of-load probability (LOLP).
/// </param>
public sealed record WellBeing(Estimate Healthy, Estimate Marginal, Estimate AtRisk);
