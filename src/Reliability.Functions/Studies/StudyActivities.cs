using System.Diagnostics;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.Logging;
using Reliability.Functions.Configuration;
using Reliability.Functions.Logging;
using Reliability.Storage;
using Reliability.Studies.Running;

namespace Reliability.Functions.Studies;

/// <summary>The steps of a study. Each may run more than once, and then writes the same bytes to the same blobs.</summary>
internal sealed class StudyActivities(
    StudyStore store,
    StudySessions sessions,
    PipelineLimits limits,
    ILogger<StudyActivities> logger
)
{
    private const double WorkBetweenStopChecks = 2 * PipelineLimits.WorkPerSecond;

    // Batches too small to split are run on the spot, up to this many in one activity.
    private const int MostBatchesOnTheSpot = 30;

    /// <summary>Merges a finished wave and plans the next. Null once the study has ended and its working blobs are gone.</summary>
    [Function(nameof(Advance))]
    public async Task<Wave?> Advance([ActivityTrigger] Wave done)
    {
        StudyAttempt attempt = done.Attempt;
        try
        {
            if (await store.IsLiveAsync(attempt) && await StepAsync(done) is Wave next)
                return next;
        }
        catch (InvalidStudyException invalid)
        {
            logger.Failed(attempt.StudyId, invalid.Message);
            await store.FailAsync(attempt, invalid.Message, badInput: true);
        }
        await CleanUpAsync(attempt);
        return null;
    }

    /// <summary>Runs a block, or as much of it as it can before the study must stop.</summary>
    [Function(nameof(RunBlock))]
    public async Task RunBlock([ActivityTrigger] Block block)
    {
        StudyAttempt attempt = block.Attempt;
        if (!await store.IsLiveAsync(attempt))
            return;
        (IPendingBatch? batch, double? maxSeconds) = await sessions.UseAsync(attempt, async workflow =>
            (await sessions.CatchUpAsync(attempt, workflow, block.Batch), workflow.MaxSeconds)
        );
        if (batch is null)
            return;

        long start = Stopwatch.GetTimestamp();
        int slice = (int)Math.Clamp(WorkBetweenStopChecks / batch.WorkPerItem, 1, block.Count);
        byte[] tally = batch.Merge([]);
        for (int done = 0; done < block.Count && await StopCauseAsync(attempt, maxSeconds) is null; done += slice)
            tally = batch.Merge([
                tally,
                await OffThePoolAsync(batch, block.Offset + done, Math.Min(slice, block.Count - done)),
            ]);
        await store.Work.WriteAsync(block.BlobName(), tally);
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        logger.RanBlock(attempt.StudyId, block.Count, block.Batch, block.Offset, seconds);
    }

    [Function(nameof(Fail))]
    public async Task Fail([ActivityTrigger] AttemptFailure failure)
    {
        logger.Failed(failure.Attempt.StudyId, failure.Error);
        await store.FailAsync(failure.Attempt, failure.Error, badInput: false);
        await CleanUpAsync(failure.Attempt);
    }

    // Long work on the thread pool would hold up the worker's messages to its host.
    private static Task<byte[]> OffThePoolAsync(IPendingBatch batch, int offset, int count) =>
        Task.Factory.StartNew(
            () => batch.Run(offset, count),
            CancellationToken.None,
            TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
            TaskScheduler.Default
        );

    private async Task<Wave?> StepAsync(Wave done)
    {
        if (done == Wave.First(done.Attempt))
        {
            if (done.Attempt.Number > 1)
                await store.ClearResultsAsync(done.Attempt.StudyId);
            await store.UpdateAsync(done.Attempt, status =>
                status with
                {
                    State = StudyState.Running,
                    Started = status.Started ?? DateTimeOffset.UtcNow,
                }
            );
        }
        return await sessions.UseAsync(done.Attempt, workflow => StepAsync(workflow, done));
    }

    private async Task<Wave?> StepAsync(SteppedStudy workflow, Wave done)
    {
        StudyAttempt attempt = done.Attempt;

        // A retry may find the workflow already past this wave.
        if (await sessions.CatchUpAsync(attempt, workflow, done.Batch) is IPendingBatch waved)
        {
            byte[] tally = await MergeAsync(waved, done);
            int items = done.Offset + done.Count;
            if (!await KeepAsync(attempt, workflow, waved, items, tally) && items > 0)
            {
                waved.Show(tally);
                return await FanOutAsync(workflow, Wave.Plan(attempt, done.Batch, waved, items, limits));
            }
        }

        for (int onTheSpot = 0; await workflow.PendingAsync() is IPendingBatch batch; onTheSpot++)
        {
            if (
                onTheSpot == MostBatchesOnTheSpot
                || batch.Count * batch.WorkPerItem >= 2 * limits.MinBlockSeconds * PipelineLimits.WorkPerSecond
            )
                return await FanOutAsync(workflow, Wave.Plan(attempt, workflow.BatchNumber, batch, 0, limits));
            await KeepAsync(attempt, workflow, batch, batch.Count, await OffThePoolAsync(batch, 0, batch.Count));
        }

        StudyState state = workflow.Stop == StopCause.User ? StudyState.Cancelled : StudyState.Completed;
        await store.FinishAsync(attempt, state, workflow.Result.IsCanceled ? null : await workflow.Result);
        logger.Ended(attempt.StudyId, state);
        return null;
    }

    /// <summary>Stores the tally of a batch's first items. True if that, or a stop, has ended the batch.</summary>
    private async Task<bool> KeepAsync(
        StudyAttempt attempt,
        SteppedStudy workflow,
        IPendingBatch batch,
        int items,
        byte[] tally
    )
    {
        // A stop may have cut blocks short, so then the tally is used but not stored.
        workflow.Stop = await StopCauseAsync(attempt, workflow.MaxSeconds);
        if (workflow.Stop is null && items > 0)
            await store.Work.WriteAsync(Wave.MergedBlobName(attempt, workflow.BatchNumber, items), tally);
        if (workflow.Stop is null && items < batch.Count)
            return false;
        batch.Complete(tally);
        return true;
    }

    /// <summary>Whoever first finds the time used up writes that down, so that all instances agree whatever their clocks say.</summary>
    private async Task<StopCause?> StopCauseAsync(StudyAttempt attempt, double? maxSeconds)
    {
        if (
            maxSeconds is not null
            && (DateTimeOffset.UtcNow - (await store.GetAsync(attempt.StudyId))?.Started)?.TotalSeconds > maxSeconds
        )
            await store.StopAsync(attempt, StopCause.MaxTime);
        return await store.StopCauseAsync(attempt);
    }

    private async Task<Wave> FanOutAsync(SteppedStudy workflow, Wave wave)
    {
        await store.UpdateAsync(wave.Attempt, status => status with { Progress = workflow.Progress });
        logger.FannedOut(wave.Attempt.StudyId, wave.Count, wave.Batch, wave.BlockCount);
        return wave;
    }

    private async Task<byte[]> MergeAsync(IPendingBatch batch, Wave wave)
    {
        byte[] total =
            wave.Offset == 0
                ? batch.Merge([])
                : await sessions.ReadTallyAsync(Wave.MergedBlobName(wave.Attempt, wave.Batch, wave.Offset));
        foreach (Block[] some in wave.Blocks().Chunk(16))
            total = batch.Merge([
                total,
                .. await Task.WhenAll(some.Select(block => sessions.ReadTallyAsync(block.BlobName()))),
            ]);
        return total;
    }

    private Task CleanUpAsync(StudyAttempt attempt)
    {
        sessions.Forget(attempt);
        return store.Work.DeleteAllAsync($"{attempt}/");
    }
}
