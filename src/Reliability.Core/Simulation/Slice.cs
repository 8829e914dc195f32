namespace Reliability.Core.Simulation;

/// <summary>A stretch of time in which neither the state nor the load changes.</summary>
/// <param name="WeightedHours">Its length times its state's weight.</param>
/// <param name="EntryWeight">What an event counts for if it begins with this slice.</param>
internal readonly record struct Slice(double WeightedHours, double EntryWeight);
