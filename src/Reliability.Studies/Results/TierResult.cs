namespace Reliability;

/// <summary>The adequacy indices of one tier of load, which is the same share of the load at every bus.</summary>
/// <param name="Share">The share of each bus's load that is in this tier, from 0 to 1.</param>
/// <param name="Indices">How often, how long and how much of this tier is shed, over all the buses together.</param>
public sealed record TierResult(double Share, AdequacyIndices Indices);
