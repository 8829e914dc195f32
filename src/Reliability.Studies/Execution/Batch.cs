using Reliability.Core.Work;

namespace Reliability.Studies.Execution;

/// <summary>A range of a job's items, and the counted work that each is expected to take.</summary>
internal sealed record Batch<T>(IJob<T> Job, int First, int Count, double WorkPerItem)
    where T : ITally<T>
{
    /// <summary>Whether the study can do without it. An executor that is short of time may then skip it, and otherwise runs at least one item.</summary>
    public bool IsTraining { get; init; }
}
