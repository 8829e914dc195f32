using Microsoft.Extensions.Logging;
using Reliability.Functions.Configuration;
using Reliability.Functions.Logging;
using Reliability.Storage;
using Reliability.Studies.Running;

namespace Reliability.Functions.Studies;

/// <summary>Takes an attempt's workflow from one finished wave to the next wave, or to the end of the study.</summary>
internal sealed class WorkflowDriver(
    StudyAttempt attempt,
    SteppedStudy workflow,
    StudyStore store,
    PipelineLimits limits,
    ILogger logger
)
{
    // Batches too small to split are run on the spot, up to this many in one activity.
    private const int MostBatchesOnTheSpot = 30;

    private readonly StoredTallies tallies = new(store, attempt);

    /// <summary>The next wave, or null if the study has ended and its result is stored.</summary>
    public async Task<Wave?> AdvanceAsync(Wave finished)
    {
        Wave? next = await ContinueBatchAsync(finished);
        next ??= await StartNextBatchAsync();

        if (next is null)
            await FinishAsync();
        else
            await AnnounceAsync(next);
        return next;
    }

    /// <summary>Merges a finished wave. Returns a further wave of the same batch, if that is under way.</summary>
    private async Task<Wave?> ContinueBatchAsync(Wave finished)
    {
        // A retry may find the workflow already past this wave.
        IPendingBatch? batch = await tallies.CatchUpAsync(workflow, finished.Batch);
        if (batch is null)
            return null;

        byte[] tally = await tallies.MergeAsync(batch, finished);
        int itemsDone = finished.Offset + finished.Count;
        bool hasEnded = await RecordAsync(batch, itemsDone, tally);

        // After the empty wave that begins an attempt, the batch has yet to start.
        if (hasEnded || itemsDone == 0)
            return null;

        batch.Show(tally);
        return Wave.Plan(attempt, finished.Batch, batch, itemsDone, limits);
    }

    /// <summary>
    /// Runs small batches on the spot. Returns the first wave of a batch that must fan out, or null if the workflow
    /// ends before there is one.
    /// </summary>
    private async Task<Wave?> StartNextBatchAsync()
    {
        int batchesRun = 0;
        while (true)
        {
            IPendingBatch? batch = await workflow.PendingAsync();
            if (batch is null)
                return null;
            if (batchesRun == MostBatchesOnTheSpot || FillsTwoBlocks(batch))
                return Wave.Plan(attempt, workflow.BatchNumber, batch, itemsDone: 0, limits);

            byte[] tally = await OwnThread.RunAsync(batch, offset: 0, batch.Count);
            await RecordAsync(batch, batch.Count, tally);
            batchesRun++;
        }
    }

    private bool FillsTwoBlocks(IPendingBatch batch) =>
        batch.Count * batch.WorkPerItem >= 2 * limits.MinBlockSeconds * PipelineLimits.WorkPerSecond;

    /// <summary>Stores the tally of a batch's first items. True if that, or a stop, has ended the batch.</summary>
    private async Task<bool> RecordAsync(IPendingBatch batch, int itemsDone, byte[] tally)
    {
        workflow.Stop = await store.CheckForStopAsync(attempt, workflow.MaxSeconds);
        bool isStopping = workflow.Stop is not null;

        // A stop may have cut blocks short, so then the tally is used but not stored.
        if (!isStopping && itemsDone > 0)
            await tallies.WriteMergedAsync(workflow.BatchNumber, itemsDone, tally);

        bool hasEnded = isStopping || itemsDone >= batch.Count;
        if (hasEnded)
            batch.Complete(tally);
        return hasEnded;
    }

    private async Task AnnounceAsync(Wave wave)
    {
        await store.UpdateAsync(attempt, status => status with { Progress = workflow.Progress });
        logger.FannedOut(attempt.StudyId, wave.Count, wave.Batch, wave.BlockCount);
    }

    private async Task FinishAsync()
    {
        StudyState state = workflow.Stop == StopCause.User ? StudyState.Cancelled : StudyState.Completed;
        AnyResult? result = workflow.Result.IsCanceled ? null : await workflow.Result;
        await store.FinishAsync(attempt, state, result);
        logger.Ended(attempt.StudyId, state);
    }
}
