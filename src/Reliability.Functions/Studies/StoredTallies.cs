using Reliability.Storage;
using Reliability.Studies.Running;

namespace Reliability.Functions.Studies;

/// <summary>
/// The tallies among an attempt's working blobs: one for each block, and after each wave one that merges all of the
/// batch so far.
/// </summary>
internal sealed class StoredTallies(StudyStore store, StudyAttempt attempt)
{
    private const int ReadsAtOnce = 16;

    public Task WriteBlockAsync(Block block, byte[] tally) => store.Work.WriteAsync(BlockBlob(block), tally);

    /// <summary>Stores the tally of a batch's first <paramref name="itemsDone"/> items.</summary>
    public Task WriteMergedAsync(int batchNumber, int itemsDone, byte[] tally) =>
        store.Work.WriteAsync(MergedBlob(batchNumber, itemsDone), tally);

    /// <summary>The tally of a batch from its first item to the end of a finished wave.</summary>
    public async Task<byte[]> MergeAsync(IPendingBatch batch, Wave wave)
    {
        byte[] total = wave.Offset == 0 ? batch.Merge([]) : await ReadAsync(MergedBlob(wave.Batch, wave.Offset));
        foreach (Block[] blocks in wave.Blocks().Chunk(ReadsAtOnce))
        {
            byte[][] tallies = await Task.WhenAll(blocks.Select(block => ReadAsync(BlockBlob(block))));
            total = batch.Merge([total, .. tallies]);
        }
        return total;
    }

    /// <summary>
    /// Brings a workflow up to a batch, by handing it the tallies of those before. Returns that batch, or null if the
    /// workflow is past it.
    /// </summary>
    public async Task<IPendingBatch?> CatchUpAsync(SteppedStudy workflow, int batchNumber)
    {
        while (true)
        {
            IPendingBatch? batch = await workflow.PendingAsync();
            if (batch is null || workflow.BatchNumber > batchNumber)
                return null;
            if (workflow.BatchNumber == batchNumber)
                return batch;

            byte[] tally = await ReadAsync(MergedBlob(workflow.BatchNumber, batch.Count));
            batch.Complete(tally);
        }
    }

    private async Task<byte[]> ReadAsync(string name)
    {
        byte[]? tally = await store.Work.ReadAsync(name);
        if (tally is null)
            throw new InvalidOperationException($"The working blob {name} is gone. Submit the study again.");
        return tally;
    }

    private string BlockBlob(Block block) => $"{attempt}/batch-{block.Batch}-from-{block.Offset}";

    private string MergedBlob(int batchNumber, int itemsDone) => $"{attempt}/batch-{batchNumber}-to-{itemsDone}";
}
