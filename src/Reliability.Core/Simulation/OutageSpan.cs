namespace Reliability.Core.Simulation;

/// <summary>A stretch of time in which no component switches.</summary>
/// <param name="Start">In hours from the start of the year.</param>
/// <param name="End">In the same hours.</param>
/// <param name="Weight">The weight of its time.</param>
/// <param name="EntryWeight">The weight of an event that begins at its start.</param>
internal readonly record struct OutageSpan(double Start, double End, double Weight, double EntryWeight);
