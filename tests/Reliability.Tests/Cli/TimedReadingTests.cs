using Microsoft.Extensions.Time.Testing;
using Reliability.Cli.Commands;
using Reliability.Formats.StudyReading;
using Reliability.Studies.Execution;
using Reliability.Tests.Support;

namespace Reliability.Tests.Cli;

public sealed class TimedReadingTests : IDisposable
{
    private readonly FakeTimeProvider time = new();
    private readonly StudyFolder folder = new();
    private readonly TaskCompletionSource hasSettings = new();
    private readonly TaskCompletionSource mayReadTables = new();

    public void Dispose()
    {
        mayReadTables.TrySetResult();
        folder.Dispose();
    }

    [Fact]
    public async Task The_limit_in_a_study_file_holds_while_its_tables_are_read()
    {
        Task<StudyInput> reading = ReadAsync(new(time), maxTime: "5", CancellationToken.None);

        await hasSettings.Task;
        while (!reading.IsCompleted)
        {
            time.Advance(TimeSpan.FromSeconds(1));
            await Task.Yield();
        }

        await Assert.ThrowsAsync<OutOfTimeException>(() => reading);
    }

    [Fact]
    public async Task A_signal_ends_the_reading()
    {
        using CancellationTokenSource user = new();
        Task<StudyInput> reading = ReadAsync(new(time), maxTime: "5", user.Token);

        await hasSettings.Task;
        await user.CancelAsync();

        Assert.IsNotType<OutOfTimeException>(await Assert.ThrowsAnyAsync<OperationCanceledException>(() => reading));
    }

    [Fact]
    public async Task The_time_of_reading_is_taken_from_the_limit()
    {
        TimedReading timed = new(time);
        Task<StudyInput> reading = ReadAsync(timed, maxTime: "5", CancellationToken.None);

        time.Advance(TimeSpan.FromSeconds(2));
        mayReadTables.SetResult();

        using StopClock clock = timed.ClockFor((await reading).Study.Settings.MaxTime, CancellationToken.None);
        time.Advance(TimeSpan.FromSeconds(2.9));
        Assert.Null(clock.Cause);
        time.Advance(TimeSpan.FromSeconds(0.2));
        Assert.Equal(StopCause.MaxTime, clock.Cause);
    }

    [Fact]
    public async Task A_limit_that_is_out_of_range_is_still_bad_input()
    {
        Task<StudyInput> reading = ReadAsync(new(time), maxTime: "0", CancellationToken.None);

        await hasSettings.Task;
        time.Advance(TimeSpan.FromSeconds(60));
        mayReadTables.SetResult();

        await Assert.ThrowsAsync<InvalidStudyException>(() => reading);
    }

    private Task<StudyInput> ReadAsync(TimedReading timed, string maxTime, CancellationToken stop)
    {
        folder.With("study.json", $$"""{"formatVersion": 1, "settings": {"maxTime": {{maxTime}} } }""");
        return timed.ReadAsync(show => StudyFile.Read(folder.Folder, [], true, settings => Hold(show, settings)), stop);
    }

    private void Hold(Action<StudySettings> show, StudySettings settings)
    {
        show(settings);
        ThreadPool.QueueUserWorkItem(_ => hasSettings.SetResult());
        mayReadTables.Task.Wait();
    }
}
