using Reliability.Functions.Configuration;
using Reliability.Storage;
using Reliability.Studies.Running;

namespace Reliability.Functions.Studies;

/// <summary>A range of one batch's items that runs at once, in equal blocks. A large batch takes several waves.</summary>
internal sealed record Wave(StudyAttempt Attempt, int Batch, int Offset, int Count, int BlockCount)
{
    /// <summary>The empty wave with which an attempt begins.</summary>
    public static Wave First(StudyAttempt attempt) => new(attempt, 0, 0, 0, 0);

    /// <summary>The next wave of a batch of which so many items are done.</summary>
    public static Wave Plan(StudyAttempt attempt, int batchNumber, IPendingBatch batch, int done, PipelineLimits limits)
    {
        int left = batch.Count - done;
        double seconds = left * batch.WorkPerItem / PipelineLimits.WorkPerSecond;
        double waves = Math.Max(1, Math.Ceiling(seconds / limits.MaxBlockSeconds / limits.MaxBlocksInFlight));
        int count = (int)Math.Max(Math.Ceiling(left / waves), Math.Min(left, limits.MaxBlocksInFlight));
        return new(
            attempt,
            batchNumber,
            done,
            count,
            (int)Math.Clamp(seconds / waves / limits.MinBlockSeconds, 1, Math.Min(count, limits.MaxBlocksInFlight))
        );
    }

    /// <summary>Where the merged tally of a batch's first so many items is kept.</summary>
    public static string MergedBlobName(StudyAttempt attempt, int batch, int items) =>
        $"{attempt}/batch-{batch}-to-{items}";

    public IEnumerable<Block> Blocks() =>
        Enumerable.Range(0, BlockCount).Select(i => new Block(Attempt, Batch, Start(i), Start(i + 1) - Start(i)));

    private int Start(int block) => Offset + (int)((long)Count * block / BlockCount);
}
