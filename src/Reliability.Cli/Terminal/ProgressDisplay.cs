using Spectre.Console;

namespace Reliability.Cli.Terminal;

/// <summary>Shows progress on standard error: a bar on a terminal, and an occasional line in a log.</summary>
internal static class ProgressDisplay
{
    private const int BarWidth = 20;
    private const double SecondsBeforeBar = 0.4;
    private const double SecondsBetweenFrames = 0.1;

    // The pause between the lines of a log doubles each time, from the first to the longest.
    private const double FirstPauseSeconds = 2;
    private const double LongestPauseSeconds = 60;

    /// <summary>Shows nothing, and loads no terminal library, for a run that is soon over.</summary>
    public static async Task ShowUntilAsync(Task run, ProgressTracker progress)
    {
        bool isLog = Console.IsErrorRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb";
        if (isLog)
            await LogAsync(run, progress);
        else if (!await EndsWithinAsync(run, SecondsBeforeBar))
            await DrawAsync(run, progress);
    }

    private static async Task LogAsync(Task run, ProgressTracker progress)
    {
        double pauseSeconds = FirstPauseSeconds;
        while (!await EndsWithinAsync(run, pauseSeconds))
        {
            Console.Error.WriteLine(progress.Status().Text);
            pauseSeconds = Math.Min(2 * pauseSeconds, LongestPauseSeconds);
        }
    }

    private static Task DrawAsync(Task run, ProgressTracker progress)
    {
        AnsiConsoleSettings onStandardError = new()
        {
            Out = new AnsiConsoleOutput(Console.Error),
            Interactive = InteractionSupport.Yes,
        };
        ProgressBarColumn bar = new() { Width = BarWidth };
        TaskDescriptionColumn text = new() { Alignment = Justify.Left };
        Progress display = AnsiConsole.Create(onStandardError).Progress().AutoClear(true).Columns(bar, text);
        return display.StartAsync(context => AnimateAsync(context, run, progress));
    }

    private static async Task AnimateAsync(ProgressContext context, Task run, ProgressTracker progress)
    {
        ProgressTask bar = context.AddTask(progress.Status().Text, maxValue: 1);
        do
        {
            (string text, double? shareDone) = progress.Status();
            bar.Description = text;
            bar.IsIndeterminate = shareDone is null;
            bar.Value = shareDone ?? 0;
        } while (!await EndsWithinAsync(run, SecondsBetweenFrames));
    }

    private static async Task<bool> EndsWithinAsync(Task run, double seconds)
    {
        Task first = await Task.WhenAny(run, Task.Delay(TimeSpan.FromSeconds(seconds)));
        return first == run;
    }
}
