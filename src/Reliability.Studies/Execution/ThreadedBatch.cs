using System.Diagnostics;
using Reliability.Core.Work;

namespace Reliability.Studies.Execution;

/// <summary>One batch, cut into blocks that threads take in turn. Their tallies are merged in order.</summary>
/// <param name="batch">What to run.</param>
/// <param name="stopOf">Gives the token that interrupts the block of some number, or keeps it from starting.</param>
/// <param name="watch">Is shown the tally so far, now and then.</param>
internal sealed class ThreadedBatch<T>(Batch<T> batch, Func<int, CancellationToken> stopOf, Action<T>? watch)
    where T : ITally<T>
{
    // A block is long enough to pay for its workspace, and short enough to share out evenly and to stop soon.
    private const double LeastBlockWork = 2e6;
    private const double MostBlockWork = 1e8;
    private const int WantedBlocks = 64;

    private const double SecondsBetweenWatches = 0.1;

    private readonly int itemsPerBlock = ItemsPerBlock(batch);
    private int blocksTaken;
    private volatile bool hasFailed;

    // The lock guards the fields that follow it.
    private readonly Lock merging = new();
    private readonly T total = batch.Job.NewTally();
    private readonly Dictionary<int, T> waitingByBlock = [];
    private readonly Stopwatch sinceWatch = Stopwatch.StartNew();
    private int blocksMerged;

    // No block after this one is merged, so the items of the total follow each other with no gap.
    private int firstBlockCutShort = int.MaxValue;

    private int Blocks => (int)Math.Ceiling((double)batch.Count / itemsPerBlock);

    /// <summary>Returns the tally of all the items before the first one that was not finished.</summary>
    public async Task<T> RunAsync(int threads)
    {
        IEnumerable<Task> workers = Enumerable.Range(0, Math.Min(threads, Blocks)).Select(_ => StartThread());
        await Task.WhenAll(workers).ConfigureAwait(false);
        return total;
    }

    private static int ItemsPerBlock(Batch<T> batch)
    {
        double blockWork = Math.Clamp(batch.Count * batch.WorkPerItem / WantedBlocks, LeastBlockWork, MostBlockWork);
        return (int)Math.Ceiling(blockWork / Math.Max(1, batch.WorkPerItem));
    }

    private Task StartThread() =>
        Task.Factory.StartNew(Work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private void Work()
    {
        try
        {
            while (!hasFailed)
            {
                int block = Interlocked.Increment(ref blocksTaken) - 1;
                if (block >= Blocks)
                    return;
                CancellationToken stop = stopOf(block);
                if (stop.IsCancellationRequested)
                    return;
                T tally = Run(block, stop);
                MergeInOrder(block, tally, mayBeCutShort: stop.IsCancellationRequested);
            }
        }
        catch
        {
            hasFailed = true;
            throw;
        }
    }

    private T Run(int block, CancellationToken stop)
    {
        using Interruption interruption = Interruption.By(stop);
        int offset = block * itemsPerBlock;
        try
        {
            return batch.Job.Run(batch.First + offset, Math.Min(itemsPerBlock, batch.Count - offset));
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return batch.Job.NewTally();
        }
    }

    /// <summary>A block's tally waits until those of all the earlier blocks have been merged.</summary>
    private void MergeInOrder(int block, T tally, bool mayBeCutShort)
    {
        lock (merging)
        {
            if (mayBeCutShort)
                firstBlockCutShort = Math.Min(firstBlockCutShort, block);
            waitingByBlock.Add(block, tally);
            while (blocksMerged <= firstBlockCutShort && waitingByBlock.Remove(blocksMerged, out T? next))
            {
                total.Merge(next);
                blocksMerged++;
            }

            if (blocksMerged > 0 && sinceWatch.Elapsed.TotalSeconds >= SecondsBetweenWatches)
            {
                sinceWatch.Restart();
                watch?.Invoke(total);
            }
        }
    }
}
