namespace Reliability.Core.Simulation;

/// <summary>A stretch of time in which neither the state nor the load changes.</summary>
/// <param name="WeightedHours">Its length times its state's weight.</param>
/// <param name="EntryWeight">What an event counts for if it begins with this slice.</param>
internal readonly record struct Slice(double WeightedHours, double EntryWeight)
{
    /// <summary>It adds nothing. It only shows whether a loss is under way before the next slice.</summary>
    public static Slice NoTime => default;
}
