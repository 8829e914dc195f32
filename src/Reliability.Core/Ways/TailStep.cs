namespace Reliability.Core.Ways;

/// <summary>The outages that exceed a margin, for all margins from one amount up to the next step's.</summary>
/// <param name="FromMw">The least such margin.</param>
/// <param name="Chance">The chance that the members which are down take more.</param>
/// <param name="MeanMw">What they then take on average.</param>
/// <param name="EndsPerHour">The rate at which that ends.</param>
internal readonly record struct TailStep(double FromMw, double Chance, double MeanMw, double EndsPerHour);
