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
    )
    {
        string run = DateTimeOffset.UtcNow.ToString("yyyy-MM-dd-HHmmss", CultureInfo.InvariantCulture);
        return client.ScheduleNewOrchestrationInstanceAsync(nameof(RunNight), input: run);
    }

    [Function(nameof(RunNight))]
    public static async Task RunNight([OrchestrationTrigger] TaskOrchestrationContext context)
    {
        string run = context.GetInput<string>()!;
        NightlyCase[] cases = await ListCasesAsync(context, run);

        List<NightlyCase> finished = [];
        foreach (NightlyCase[] group in cases.Chunk(StudiesAtOnce))
        {
            IEnumerable<Task<NightlyCase>> studies = group.Select(nightlyCase => RunCaseAsync(context, nightlyCase));
            finished.AddRange(await Task.WhenAll(studies));
        }

        await SumUpAsync(context, new NightlyRun(run, [.. finished]));
    }

    /// <summary>Returns the case with its study or its error, so that one bad case does not stop the rest.</summary>
    private static async Task<NightlyCase> RunCaseAsync(TaskOrchestrationContext context, NightlyCase nightlyCase)
    {
        try
        {
            StudyAttempt attempt = await AdmitAsync(context, nightlyCase);
            await context.CallSubOrchestratorAsync(nameof(StudyOrchestration.RunStudy), Wave.First(attempt));
            return nightlyCase with { Attempt = attempt };
        }
        catch (TaskFailedException failure)
        {
            return nightlyCase with { Error = failure.FailureDetails.ErrorMessage };
        }
    }

    private static Task<NightlyCase[]> ListCasesAsync(TaskOrchestrationContext context, string run) =>
        context.CallActivityAsync<NightlyCase[]>(nameof(NightlyActivities.ListNight), run, Retries.ForTwoMinutes);

    private static Task<StudyAttempt> AdmitAsync(TaskOrchestrationContext context, NightlyCase nightlyCase) =>
        context.CallActivityAsync<StudyAttempt>(
            nameof(NightlyActivities.AdmitNightly),
            nightlyCase,
            Retries.ForTwoMinutes
        );

    private static Task SumUpAsync(TaskOrchestrationContext context, NightlyRun night) =>
        context.CallActivityAsync(nameof(NightlyActivities.SumUpNight), night, Retries.ForTwoMinutes);
}
