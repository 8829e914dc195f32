using Reliability.Formats.StudyReading;
using Reliability.Studies.Execution;

namespace Reliability.Cli.Commands;

/// <summary>Reads a study within its own time limit, which counts from when this was made.</summary>
/// <remarks>Reading changes nothing, so at a stop it is simply left behind, to end with the process.</remarks>
internal sealed class TimedReading(TimeProvider time)
{
    private readonly long start = time.GetTimestamp();

    /// <summary>A clock for what is left of a time limit.</summary>
    public StopClock ClockFor(double? maxSeconds, CancellationToken stop) =>
        new(maxSeconds, stop, time, spentSeconds: time.GetElapsedTime(start).TotalSeconds);

    /// <param name="read">Reads the study, and shows its settings as soon as they are known.</param>
    /// <param name="stop">The user's wish to stop.</param>
    /// <exception cref="OperationCanceledException">The user or the time limit stopped it first.</exception>
    public async Task<StudyInput> ReadAsync(Func<Action<StudySettings>, StudyInput> read, CancellationToken stop)
    {
        TaskCompletionSource<StudySettings> settings = new(TaskCreationOptions.RunContinuationsAsynchronously);
        Task<StudyInput> reading = Task.Run(() => read(settings.SetResult), CancellationToken.None);
        await Task.WhenAny(reading, settings.Task).WaitAsync(stop);

        // A limit that is out of range is among the problems that the reading will report.
        double? maxSeconds = settings.Task.IsCompleted ? (await settings.Task).MaxTime : null;
        using StopClock clock = ClockFor(maxSeconds > 0 ? maxSeconds : null, stop);
        try
        {
            return await reading.WaitAsync(clock.Overdue).WaitAsync(stop);
        }
        catch (OperationCanceledException) when (clock.Cause == StopCause.MaxTime)
        {
            throw new OutOfTimeException(maxSeconds!.Value);
        }
    }
}
