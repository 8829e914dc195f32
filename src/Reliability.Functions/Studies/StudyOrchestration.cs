using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask;
using Microsoft.DurableTask.Client;
using Reliability.Storage;

namespace Reliability.Functions.Studies;

/// <summary>Runs one attempt at a study: advance the workflow, fan out the wave that it asks for, and start afresh.</summary>
/// <remarks>Starting afresh after each wave bounds the history. Messages hold only numbers from which blob names follow.</remarks>
internal static class StudyOrchestration
{
    /// <summary>Tries for about two minutes, on top of the storage client's own retries.</summary>
    public static readonly TaskOptions Retry = TaskOptions.FromRetryPolicy(
        new(7, TimeSpan.FromSeconds(2), backoffCoefficient: 2)
    );

    /// <summary>A failure must be written down, so that tries for a day.</summary>
    private static readonly TaskOptions Insist = TaskOptions.FromRetryPolicy(
        new(150, TimeSpan.FromSeconds(5), 2, maxRetryInterval: TimeSpan.FromMinutes(10))
    );

    [Function(nameof(RunStudy))]
    public static async Task RunStudy([OrchestrationTrigger] TaskOrchestrationContext context)
    {
        Wave done = context.GetInput<Wave>()!;
        try
        {
            if (await context.CallActivityAsync<Wave?>(nameof(StudyActivities.Advance), done, Retry) is not Wave next)
                return;
            await Task.WhenAll(
                next.Blocks().Select(block => context.CallActivityAsync(nameof(StudyActivities.RunBlock), block, Retry))
            );
            context.ContinueAsNew(next);
        }
        catch (TaskFailedException failure)
        {
            await context.CallActivityAsync(
                nameof(StudyActivities.Fail),
                new AttemptFailure(done.Attempt, failure.FailureDetails.ErrorMessage),
                Insist
            );
        }
    }

    /// <summary>Starts a queued study's orchestration, unless it has been started before.</summary>
    public static async Task StartAsync(DurableTaskClient client, StudyStatus status)
    {
        string instance = status.CurrentAttempt.ToString();
        if (status.State != StudyState.Queued || await client.GetInstanceAsync(instance) is not null)
            return;
        try
        {
            StartOrchestrationOptions once = new StartOrchestrationOptions(instance).WithDedupeStatuses(
                Enum.GetValues<OrchestrationRuntimeStatus>()
            );
            await client.ScheduleNewOrchestrationInstanceAsync(
                nameof(RunStudy),
                Wave.First(status.CurrentAttempt),
                once
            );
        }
        catch (DurableTask.Core.Exceptions.OrchestrationAlreadyExistsException)
        {
            // Another delivery of the same event got there first.
        }
    }
}
