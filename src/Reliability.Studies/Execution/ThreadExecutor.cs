using Reliability.Core.Work;

namespace Reliability.Studies.Execution;

/// <summary>
/// Runs batches on this machine's threads. Neither the blocks nor the order in which they are merged depends on the
/// number of threads, so no bit of a result does.
/// </summary>
internal sealed class ThreadExecutor(int threads, StopClock clock) : IExecutor
{
    /// <summary>An executor with no time limit.</summary>
    public ThreadExecutor(int threads, CancellationToken stop)
        : this(threads, new StopClock(maxSeconds: null, stop)) { }

    public StopCause? Stop => clock.Cause;

    public async Task<T> RunAsync<T>(Batch<T> batch, Action<T>? watch = null)
        where T : ITally<T>
    {
        ThreadedBatch<T> run = new(batch, block => StopOf(batch, block), watch);
        return await run.RunAsync(threads).ConfigureAwait(false);
    }

    private CancellationToken StopOf<T>(Batch<T> batch, int block)
        where T : ITally<T>
    {
        if (batch.IsTraining)
            return clock.Training;

        // A job's first block may run a little past the time limit, so that there is an estimate.
        bool givesFirstEstimate = batch.First == 0 && block == 0;
        return givesFirstEstimate && Stop != StopCause.User ? clock.Overdue : clock.Stopping;
    }
}
