using System.Diagnostics;
using Reliability.Reports.PlainText;
using Spectre.Console;
using static System.FormattableString;

namespace Reliability.Cli.Terminal;

/// <summary>Shows progress on standard error: a bar on a terminal, and an occasional line in a log.</summary>
internal sealed class ProgressDisplay : IProgress<StudyProgress>
{
    private readonly Lock gate = new();
    private readonly Stopwatch sinceBaseline = new();
    private StudyProgress latest = new() { Stage = StudyStage.Training };
    private int baselineYears;
    private double yearsPerSecond;

    public void Report(StudyProgress value)
    {
        lock (gate)
        {
            // Speed is measured afresh after training, and when a pilot run gives way to another.
            if (latest.Stage != StudyStage.Simulating || value.Years < latest.Years)
            {
                baselineYears = value.Years;
                sinceBaseline.Restart();
            }
            yearsPerSecond = (value.Years - baselineYears) / sinceBaseline.Elapsed.TotalSeconds;
            latest = value;
        }
    }

    /// <summary>Shows nothing, and loads no terminal library, for a run that is soon over.</summary>
    public async Task ShowUntilAsync(Task run)
    {
        if (Console.IsErrorRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb")
            await LogAsync(run);
        else if (!await EndsWithinAsync(run, seconds: 0.4))
            await DrawAsync(run);
    }

    private static async Task<bool> EndsWithinAsync(Task run, double seconds) =>
        await Task.WhenAny(run, Task.Delay(TimeSpan.FromSeconds(seconds))) == run;

    private static string Duration(double seconds) =>
        seconds switch
        {
            < 90 => Invariant($"{Math.Ceiling(seconds)} s"),
            < 90 * 60 => Invariant($"{seconds / 60:F0} min"),
            _ => Invariant($"{seconds / 3600:F1} h"),
        };

    private async Task LogAsync(Task run)
    {
        for (double seconds = 2; !await EndsWithinAsync(run, seconds); seconds = Math.Min(2 * seconds, 60))
            Console.Error.WriteLine(Status().Text);
    }

    private Task DrawAsync(Task run) =>
        AnsiConsole
            .Create(
                new AnsiConsoleSettings
                {
                    Out = new AnsiConsoleOutput(Console.Error),
                    Interactive = InteractionSupport.Yes,
                }
            )
            .Progress()
            .AutoClear(true)
            .Columns(new ProgressBarColumn { Width = 20 }, new TaskDescriptionColumn { Alignment = Justify.Left })
            .StartAsync(async context =>
            {
                ProgressTask bar = context.AddTask(Status().Text, maxValue: 1);
                do
                {
                    (bar.Description, double? share) = Status();
                    (bar.IsIndeterminate, bar.Value) = (share is null, share ?? 0);
                } while (!await EndsWithinAsync(run, seconds: 0.1));
            });

    private (string Text, double? Share) Status()
    {
        lock (gate)
        {
            if (latest.Stage == StudyStage.Searching)
                return (Invariant($"Searching: {latest.States:N0} states"), null);
            if (latest.Stage != StudyStage.Simulating)
                return (
                    latest.Stage == StudyStage.Scheduling ? "Scheduling the units" : "Preparing and training",
                    null
                );

            int expected = Math.Max(1, Math.Max(latest.Years, latest.ExpectedYears));
            string cov = latest.Cov is double value ? $"COV {Figures.Percent(value)}" : "no loss yet";
            string left = yearsPerSecond > 0 ? $", {Duration((expected - latest.Years) / yearsPerSecond)} left" : "";
            return (
                Invariant($"{latest.Years:N0} of {expected:N0} years, {cov}{left}"),
                (double)latest.Years / expected
            );
        }
    }
}
