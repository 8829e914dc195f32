using System.Globalization;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask;
using Microsoft.DurableTask.Client;
using Reliability.Functions.Studies;
using Reliability.Storage;

namespace Reliability.Functions.Nightly;

/// <summary>Runs every case in the nightly container, and then sums up.</summary>
internal static class NightlyOrchestration
{
    // Each study has its own cap on activities, so this bounds the night's.
    private const int StudiesAtOnce = 4;

    [Function(nameof(Nightly))]
    public static Task Nightly(
        [TimerTrigger("%NightlySchedule%")] TimerInfo timer,
        [DurableClient] DurableTaskClient client
    ) =>
        client.ScheduleNewOrchestrationInstanceAsync(
            nameof(RunNight),
            input: DateTimeOffset.UtcNow.ToString("yyyy-MM-dd-HHmmss", CultureInfo.InvariantCulture)
        );

    [Function(nameof(RunNight))]
    public static async Task RunNight([OrchestrationTrigger] TaskOrchestrationContext context)
    {
        string run = context.GetInput<string>()!;
        List<NightlyCase> finished = [];
        foreach (
            NightlyCase[] some in (
                await context.CallActivityAsync<NightlyCase[]>(
                    nameof(NightlyActivities.ListNight),
                    run,
                    StudyOrchestration.Retry
                )
            ).Chunk(StudiesAtOnce)
        )
            finished.AddRange(await Task.WhenAll(some.Select(one => RunCaseAsync(context, one))));
        await context.CallActivityAsync(
            nameof(NightlyActivities.SumUpNight),
            new NightlyRun(run, [.. finished]),
            StudyOrchestration.Retry
        );
    }

    private static async Task<NightlyCase> RunCaseAsync(TaskOrchestrationContext context, NightlyCase one)
    {
        try
        {
            StudyAttempt attempt = await context.CallActivityAsync<StudyAttempt>(
                nameof(NightlyActivities.AdmitNightly),
                one,
                StudyOrchestration.Retry
            );
            await context.CallSubOrchestratorAsync(nameof(StudyOrchestration.RunStudy), Wave.First(attempt));
            return one with { Attempt = attempt };
        }
        catch (TaskFailedException failure)
        {
            return one with { Error = failure.FailureDetails.ErrorMessage };
        }
    }
}
