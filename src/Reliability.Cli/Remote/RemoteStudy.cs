using System.Diagnostics;
using System.Text.Json;
using Reliability.Cli.Terminal;
using Reliability.Reports.PlainText;
using Reliability.Storage;
using static System.FormattableString;

namespace Reliability.Cli.Remote;

/// <summary>What the commands do with a study in the pipeline.</summary>
internal static class RemoteStudy
{
    public static StudyStatus Require(StudyStatus? status, string id) =>
        status
        ?? throw new InvalidStudyException([
            new InputProblem($"There is no study with the id \"{id}\". \"reliability status\" lists them."),
        ]);

    public static void Print(StudyStatus status, bool asJson) =>
        Console.Out.WriteLine(
            asJson ? JsonSerializer.Serialize(status, StatusJson.Default.StudyStatus) : Describe(status)
        );

    public static string Describe(StudyStatus status) =>
        $"{status.Id}  {status.State.ToString().ToLowerInvariant()}"
        + status switch
        {
            { Error: string error } => $": {error.Replace("\n", "\n  ", StringComparison.Ordinal)}",
            { Progress: { Stage: StudyStage.Simulating, Cov: double cov } progress } => Invariant(
                $": {progress.Years:N0} of {progress.ExpectedYears:N0} years, COV {Figures.Percent(cov)}"
            ),
            { Progress: { Stage: StudyStage.Simulating } progress } => Invariant(
                $": {progress.Years:N0} years, no loss yet"
            ),
            { State: StudyState.Cancelled, HasResult: true } => ", with the result so far",
            _ => "",
        };

    /// <summary>Shows a study's progress until it ends. Ctrl-C stops the waiting, not the study.</summary>
    public static async Task<StudyStatus> WaitAsync(StudyStore store, StudyStatus status)
    {
        using StopSignal stop = new();
        ProgressDisplay progress = new();
        Task<StudyStatus> polling = PollAsync();
        await progress.ShowUntilAsync(polling);
        return await polling;

        async Task<StudyStatus> PollAsync()
        {
            // Often at first, for a short study, and then every few seconds.
            for (
                long start = Stopwatch.GetTimestamp();
                !status.HasEnded;
                status = Require(await store.GetAsync(status.Id), status.Id)
            )
            {
                if (stop.Token.IsCancellationRequested)
                    throw new RemoteException(
                        $"Stopped waiting. The study goes on: \"reliability fetch {status.Id} --wait\" waits again, and \"reliability cancel {status.Id}\" ends it."
                    );
                if (status.Progress is not null)
                    progress.Report(status.Progress);
                await Task.WhenAny(
                    Task.Delay(
                        TimeSpan.FromSeconds(Math.Clamp(Stopwatch.GetElapsedTime(start).TotalSeconds / 50, 0.25, 5)),
                        stop.Token
                    )
                );
            }
            return status;
        }
    }

    /// <summary>The result, or the failure that a local run would have given.</summary>
    public static async Task<AnyResult> FetchAsync(StudyStore store, StudyStatus status) =>
        await store.ReadResultAsync(status)
        ?? throw (
            status.BadInput
                ? new InvalidStudyException([new InputProblem(status.Error!)])
                : new RemoteException($"There is no result{(status.HasEnded ? "" : " yet")}. {Describe(status)}")
        );
}
