namespace Reliability.Core.Operating;

/// <summary>An independent event that takes some MW, at least 0, from a margin.</summary>
internal readonly record struct Trip(double Mw, double Chance);
