using System.Diagnostics;
using Reliability.Cli.Commands;
using Reliability.Cli.Terminal;
using Reliability.Storage;

namespace Reliability.Cli.Remote;

/// <summary>What the commands do with a study in the pipeline.</summary>
internal static class RemoteStudy
{
    // The status is read often at first, for a short study, and then every few seconds. Between these limits the
    // pause is in proportion to the time waited so far.
    private const double ShortestPauseSeconds = 0.25;
    private const double LongestPauseSeconds = 5;
    private const double SecondsWaitedPerSecondOfPause = 50;

    public static InvalidStudyException NotFound(string id) =>
        BadInput.Because($"There is no study with the id \"{id}\". \"reliability status\" lists them.");

    public static async Task<StudyStatus> StatusAsync(StudyStore store, string id) =>
        await store.GetAsync(id) ?? throw NotFound(id);

    /// <summary>Shows a study's progress until it ends. Ctrl-C stops the waiting, not the study.</summary>
    public static async Task<StudyStatus> WaitAsync(StudyStore store, StudyStatus status)
    {
        using StopSignal stop = new();
        ProgressTracker progress = new();
        Task<StudyStatus> polling = PollAsync(store, status, progress, stop.Token);
        await ProgressDisplay.ShowUntilAsync(polling, progress);
        return await polling;
    }

    /// <summary>The result, or the failure that a local run would have given.</summary>
    public static async Task<AnyResult> ResultAsync(StudyStore store, StudyStatus status)
    {
        AnyResult? result = await store.ReadResultAsync(status);
        if (result is not null)
            return result;
        if (status.BadInput)
            throw BadInput.Because(status.Error!);

        string absence = status.HasEnded ? "There is no result." : "There is no result yet.";
        throw new RemoteException($"{absence} {StatusText.Describe(status)}");
    }

    private static async Task<StudyStatus> PollAsync(
        StudyStore store,
        StudyStatus status,
        ProgressTracker progress,
        CancellationToken stop
    )
    {
        Stopwatch waited = Stopwatch.StartNew();
        while (!status.HasEnded)
        {
            if (stop.IsCancellationRequested)
                throw StoppedWaiting(status.Id);
            if (status.Progress is not null)
                progress.Report(status.Progress);

            await PauseAsync(waited.Elapsed, stop);
            status = await StatusAsync(store, status.Id);
        }
        return status;
    }

    /// <summary>A request to stop ends the pause early, with no exception.</summary>
    private static async Task PauseAsync(TimeSpan waited, CancellationToken stop)
    {
        double inProportion = waited.TotalSeconds / SecondsWaitedPerSecondOfPause;
        double seconds = Math.Clamp(inProportion, ShortestPauseSeconds, LongestPauseSeconds);
        await Task.Delay(TimeSpan.FromSeconds(seconds), stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private static RemoteException StoppedWaiting(string id) =>
        new(
            $"Stopped waiting. The study goes on: \"reliability fetch {id} --wait\" waits again, "
                + $"and \"reliability cancel {id}\" ends it."
        );
}
