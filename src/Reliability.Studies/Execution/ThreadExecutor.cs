using System.Diagnostics;
using Reliability.Core.Work;

namespace Reliability.Studies.Execution;

/// <summary>
/// Runs batches on this machine's threads. Neither the blocks nor the order in which they are merged depends on the
/// number of threads, so no bit of a result does.
/// </summary>
internal sealed class ThreadExecutor(int threads, CancellationToken stop, double maxSeconds = double.PositiveInfinity)
    : IExecutor
{
    private const double TrainingShareOfTime = 0.5;

    private readonly Stopwatch clock = Stopwatch.StartNew();

    public StopCause? Stop
    {
        get
        {
            if (stop.IsCancellationRequested)
                return StopCause.User;
            return clock.Elapsed.TotalSeconds > maxSeconds ? StopCause.MaxTime : null;
        }
    }

    public async Task<T> RunAsync<T>(Batch<T> batch, Action<T>? watch = null)
        where T : ITally<T>
    {
        ThreadedBatch<T> run = new(batch, block => MayStart(block, batch.IsTraining), watch);
        return await run.RunAsync(threads).ConfigureAwait(false);
    }

    private bool MayStart(int block, bool isTraining)
    {
        if (stop.IsCancellationRequested)
            return false;
        if (isTraining)
            return clock.Elapsed.TotalSeconds < TrainingShareOfTime * maxSeconds;

        // However short the time, the first block runs, so that there is an estimate.
        return block == 0 || Stop is null;
    }
}
