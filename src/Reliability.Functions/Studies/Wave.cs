using Reliability.Functions.Configuration;
using Reliability.Storage;
using Reliability.Studies.Running;

namespace Reliability.Functions.Studies;

/// <summary>
/// A range of one batch's items that runs at once, in equal blocks. A large batch takes several waves.
/// </summary>
/// <param name="Attempt">The attempt that it belongs to.</param>
/// <param name="Batch">The batch's number in the workflow, from 0.</param>
/// <param name="Offset">The first item, counted from the start of the batch.</param>
/// <param name="Count">The number of items.</param>
/// <param name="BlockCount">The number of blocks that share them.</param>
internal sealed record Wave(StudyAttempt Attempt, int Batch, int Offset, int Count, int BlockCount)
{
    /// <summary>The empty wave with which an attempt begins.</summary>
    public static Wave First(StudyAttempt attempt) => new(attempt, Batch: 0, Offset: 0, Count: 0, BlockCount: 0);

    /// <summary>The next wave of a batch whose first <paramref name="itemsDone"/> items are done.</summary>
    public static Wave Plan(
        StudyAttempt attempt,
        int batchNumber,
        IPendingBatch batch,
        int itemsDone,
        PipelineLimits limits
    )
    {
        int itemsLeft = batch.Count - itemsDone;
        double secondsLeft = itemsLeft * batch.WorkPerItem / PipelineLimits.WorkPerSecond;

        // Take as few waves as the limits on the length and the number of blocks allow.
        double longestBlocksLeft = secondsLeft / limits.MaxBlockSeconds;
        double wavesLeft = Math.Max(1, Math.Ceiling(longestBlocksLeft / limits.MaxBlocksInFlight));

        // This wave takes an even share of the items, but at least one for each block that may be in flight.
        double evenShare = Math.Ceiling(itemsLeft / wavesLeft);
        int fewestItems = Math.Min(itemsLeft, limits.MaxBlocksInFlight);
        int items = (int)Math.Max(evenShare, fewestItems);

        // Cut it into as many blocks as the limits allow.
        double waveSeconds = secondsLeft / wavesLeft;
        int mostBlocks = Math.Min(items, limits.MaxBlocksInFlight);
        int blockCount = (int)Math.Clamp(waveSeconds / limits.MinBlockSeconds, 1, mostBlocks);

        return new Wave(attempt, batchNumber, Offset: itemsDone, items, blockCount);
    }

    public IEnumerable<Block> Blocks()
    {
        for (int block = 0; block < BlockCount; block++)
        {
            int start = StartOf(block);
            int end = StartOf(block + 1);
            yield return new Block(Attempt, Batch, start, end - start);
        }
    }

    private int StartOf(int block) => Offset + (int)((long)Count * block / BlockCount);
}
