using System.Diagnostics;
using Reliability.Core.Work;

namespace Reliability.Studies.Execution;

/// <summary>Runs blocks on this machine's threads. Blocks and their order do not depend on how many, so neither does any bit of a result.</summary>
internal sealed class ThreadExecutor(int threads, CancellationToken stop, double maxSeconds = double.PositiveInfinity)
    : IExecutor
{
    // Long enough to pay for a block's workspace, and short enough to share out evenly and to stop soon.
    private const double LeastBlockWork = 2e6;
    private const double MostBlockWork = 1e8;
    private const int WantedBlocks = 64;

    private static readonly TimeSpan WatchInterval = TimeSpan.FromMilliseconds(100);

    private readonly Stopwatch clock = Stopwatch.StartNew();

    public StopCause? Stop =>
        stop.IsCancellationRequested ? StopCause.User
        : clock.Elapsed.TotalSeconds > maxSeconds ? StopCause.MaxTime
        : null;

    public async Task<T> RunAsync<T>(Batch<T> batch, Action<T>? watch = null)
        where T : ITally<T>
    {
        double blockWork = Math.Clamp(batch.Count * batch.WorkPerItem / WantedBlocks, LeastBlockWork, MostBlockWork);
        int blockSize = (int)Math.Ceiling(blockWork / Math.Max(1, batch.WorkPerItem));
        int blocks = (int)Math.Ceiling((double)batch.Count / blockSize);

        T total = batch.Job.NewTally();
        Dictionary<int, T> waiting = [];
        (int started, int merged, bool failed) = (0, 0, false);
        long lastWatched = Stopwatch.GetTimestamp();
        await Task.WhenAll(
                Enumerable
                    .Range(0, Math.Min(threads, blocks))
                    .Select(_ =>
                        Task.Factory.StartNew(
                            Work,
                            CancellationToken.None,
                            TaskCreationOptions.LongRunning,
                            TaskScheduler.Default
                        )
                    )
            )
            .ConfigureAwait(false);
        return total;

        void Work()
        {
            try
            {
                while (
                    !Volatile.Read(ref failed)
                    && Interlocked.Increment(ref started) - 1 is int block
                    && block < blocks
                    && MayStart(block)
                )
                    Hand(
                        block,
                        batch.Job.Run(
                            batch.First + block * blockSize,
                            Math.Min(blockSize, batch.Count - block * blockSize)
                        )
                    );
            }
            catch
            {
                Volatile.Write(ref failed, true);
                throw;
            }
        }

        // Training gets half of any time allowed.
        bool MayStart(int block) =>
            !stop.IsCancellationRequested
            && (batch.IsTraining ? clock.Elapsed.TotalSeconds < maxSeconds / 2 : block == 0 || Stop is null);

        void Hand(int block, T tally)
        {
            lock (waiting)
            {
                waiting.Add(block, tally);
                for (; waiting.Remove(merged, out T? next); merged++)
                    total.Merge(next);
                if (merged == 0 || Stopwatch.GetElapsedTime(lastWatched) < WatchInterval)
                    return;
                lastWatched = Stopwatch.GetTimestamp();
                watch?.Invoke(total);
            }
        }
    }
}
