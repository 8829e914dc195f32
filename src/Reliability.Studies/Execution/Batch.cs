using Reliability.Core.Work;

namespace Reliability.Studies.Execution;

/// <summary>A range of a job's items, such as years or states, that a workflow asks its executor to run.</summary>
/// <param name="Job">What runs the items.</param>
/// <param name="First">The number of the first item.</param>
/// <param name="Count">How many items there are.</param>
/// <param name="WorkPerItem">The counted work that each item is expected to take. It sizes the blocks.</param>
internal sealed record Batch<T>(IJob<T> Job, int First, int Count, double WorkPerItem)
    where T : ITally<T>
{
    /// <summary>
    /// Whether the study can do without this batch. An executor that is short of time may cut such a batch short or
    /// skip it, to leave time for the others.
    /// </summary>
    public bool IsTraining { get; init; }
}
