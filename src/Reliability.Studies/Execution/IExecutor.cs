using Reliability.Core.Work;

namespace Reliability.Studies.Execution;

/// <summary>Runs a workflow's batches, on threads or on many machines.</summary>
/// <remarks>
/// A workflow must be a pure function of its study and of the tallies that it gets back, and must run one batch at a
/// time. An executor can then stop it after any batch and replay it to that point somewhere else.
/// </remarks>
internal interface IExecutor
{
    /// <summary>
    /// Why the result so far is wanted now, or null while the study may go on. Once it is set, the last batch may have
    /// been cut short.
    /// </summary>
    StopCause? Stop { get; }

    /// <summary>Runs a batch in blocks and merges their tallies in order.</summary>
    /// <param name="batch">What to run.</param>
    /// <param name="watch">May be shown the tally so far, now and then. It must not keep or change it.</param>
    Task<T> RunAsync<T>(Batch<T> batch, Action<T>? watch = null)
        where T : ITally<T>;
}
