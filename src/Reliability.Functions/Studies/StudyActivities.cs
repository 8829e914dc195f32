using System.Diagnostics;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.Logging;
using Reliability.Functions.Configuration;
using Reliability.Functions.Logging;
using Reliability.Storage;
using Reliability.Studies.Running;

namespace Reliability.Functions.Studies;

/// <summary>
/// The steps of a study. Each may run more than once, and then writes the same bytes to the same blobs.
/// </summary>
internal sealed class StudyActivities(
    StudyStore store,
    WorkflowCache workflows,
    PipelineLimits limits,
    ILogger<StudyActivities> logger
)
{
    private const double WorkBetweenStopChecks = 2 * PipelineLimits.WorkPerSecond;

    /// <summary>
    /// Merges a finished wave and plans the next. Null once the study has ended and its working blobs are gone.
    /// </summary>
    [Function(nameof(Advance))]
    public async Task<Wave?> Advance([ActivityTrigger] Wave finished)
    {
        StudyAttempt attempt = finished.Attempt;
        Wave? next = null;
        try
        {
            if (await store.IsLiveAsync(attempt))
                next = await NextWaveAsync(finished);
        }
        catch (InvalidStudyException invalid)
        {
            logger.Failed(attempt.StudyId, invalid.Message);
            await store.FailAsync(attempt, invalid.Message, badInput: true);
        }

        if (next is null)
            await CleanUpAsync(attempt);
        return next;
    }

    /// <summary>Runs a block, or as much of it as it can before the study must stop.</summary>
    [Function(nameof(RunBlock))]
    public async Task RunBlock([ActivityTrigger] Block block)
    {
        StudyAttempt attempt = block.Attempt;
        if (!await store.IsLiveAsync(attempt))
            return;

        // The workflow is borrowed only to find the batch, so several blocks can run it at once.
        StoredTallies tallies = new(store, attempt);
        (IPendingBatch? batch, double? maxSeconds) = await workflows.UseAsync(attempt, FindBatchAsync);
        if (batch is null)
            return;

        long start = Stopwatch.GetTimestamp();
        byte[] tally = await RunUntilStoppedAsync(batch, block, maxSeconds);
        await tallies.WriteBlockAsync(block, tally);
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        logger.RanBlock(attempt.StudyId, block.Count, block.Batch, block.Offset, seconds);

        async Task<(IPendingBatch? Batch, double? MaxSeconds)> FindBatchAsync(SteppedStudy workflow)
        {
            IPendingBatch? found = await tallies.CatchUpAsync(workflow, block.Batch);
            return (found, workflow.MaxSeconds);
        }
    }

    /// <summary>Ends an attempt for a fault of the service, rather than of the case.</summary>
    [Function(nameof(Fail))]
    public async Task Fail([ActivityTrigger] AttemptFailure failure)
    {
        logger.Failed(failure.Attempt.StudyId, failure.Error);
        await store.FailAsync(failure.Attempt, failure.Error, badInput: false);
        await CleanUpAsync(failure.Attempt);
    }

    private async Task<Wave?> NextWaveAsync(Wave finished)
    {
        StudyAttempt attempt = finished.Attempt;
        if (finished == Wave.First(attempt))
            await BeginAsync(attempt);

        return await workflows.UseAsync(attempt, workflow =>
        {
            WorkflowDriver driver = new(attempt, workflow, store, limits, logger);
            return driver.AdvanceAsync(finished);
        });
    }

    private async Task BeginAsync(StudyAttempt attempt)
    {
        if (attempt.Number > 1)
            await store.ClearResultsAsync(attempt.StudyId);
        await store.UpdateAsync(attempt, Running);

        static StudyStatus Running(StudyStatus status) =>
            status with
            {
                State = StudyState.Running,
                Started = status.Started ?? DateTimeOffset.UtcNow,
            };
    }

    /// <summary>Runs a block slice by slice, and checks before each whether the study must stop.</summary>
    private async Task<byte[]> RunUntilStoppedAsync(IPendingBatch batch, Block block, double? maxSeconds)
    {
        int itemsPerSlice = (int)Math.Clamp(WorkBetweenStopChecks / batch.WorkPerItem, 1, block.Count);
        byte[] total = batch.Merge([]);
        for (int itemsDone = 0; itemsDone < block.Count; itemsDone += itemsPerSlice)
        {
            StopCause? stop = await store.CheckForStopAsync(block.Attempt, maxSeconds);
            if (stop is not null)
                break;

            int items = Math.Min(itemsPerSlice, block.Count - itemsDone);
            byte[] tally = await OwnThread.RunAsync(batch, block.Offset + itemsDone, items);
            total = batch.Merge([total, tally]);
        }
        return total;
    }

    private Task CleanUpAsync(StudyAttempt attempt)
    {
        workflows.Forget(attempt);
        return store.ClearWorkAsync(attempt);
    }
}
