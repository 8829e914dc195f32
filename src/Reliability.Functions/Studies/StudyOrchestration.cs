using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask;
using Microsoft.DurableTask.Client;
using Reliability.Storage;

namespace Reliability.Functions.Studies;

/// <summary>
/// Runs one attempt at a study: advances the workflow, fans out the wave that it asks for, and starts afresh.
/// </summary>
/// <remarks>
/// Starting afresh after each wave bounds the history. Messages hold only the numbers from which blob names follow.
/// </remarks>
internal static class StudyOrchestration
{
    [Function(nameof(RunStudy))]
    public static async Task RunStudy([OrchestrationTrigger] TaskOrchestrationContext context)
    {
        Wave finished = context.GetInput<Wave>()!;
        try
        {
            Wave? next = await AdvanceAsync(context, finished);
            if (next is null)
                return;

            await Task.WhenAll(next.Blocks().Select(block => RunBlockAsync(context, block)));
            context.ContinueAsNew(next);
        }
        catch (TaskFailedException failure)
        {
            await FailAsync(context, new AttemptFailure(finished.Attempt, failure.FailureDetails.ErrorMessage));
        }
    }

    /// <summary>Starts a queued study's orchestration, unless it has been started before.</summary>
    public static async Task StartAsync(DurableTaskClient client, StudyStatus status)
    {
        if (status.State != StudyState.Queued)
            return;

        StudyAttempt attempt = status.CurrentAttempt;
        string instanceId = attempt.ToString();
        OrchestrationMetadata? started = await client.GetInstanceAsync(instanceId);
        if (started is not null)
            return;

        try
        {
            OrchestrationRuntimeStatus[] anyStatus = Enum.GetValues<OrchestrationRuntimeStatus>();
            StartOrchestrationOptions once = new StartOrchestrationOptions(instanceId).WithDedupeStatuses(anyStatus);
            await client.ScheduleNewOrchestrationInstanceAsync(nameof(RunStudy), Wave.First(attempt), once);
        }
        catch (DurableTask.Core.Exceptions.OrchestrationAlreadyExistsException)
        {
            // Another delivery of the same event got there first.
        }
    }

    private static Task<Wave?> AdvanceAsync(TaskOrchestrationContext context, Wave finished) =>
        context.CallActivityAsync<Wave?>(nameof(StudyActivities.Advance), finished, Retries.ForTwoMinutes);

    private static Task RunBlockAsync(TaskOrchestrationContext context, Block block) =>
        context.CallActivityAsync(nameof(StudyActivities.RunBlock), block, Retries.ForTwoMinutes);

    private static Task FailAsync(TaskOrchestrationContext context, AttemptFailure failure) =>
        context.CallActivityAsync(nameof(StudyActivities.Fail), failure, Retries.ForADay);
}
