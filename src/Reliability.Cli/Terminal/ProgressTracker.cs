using System.Diagnostics;
using Reliability.Reports.PlainText;
using static System.FormattableString;

namespace Reliability.Cli.Terminal;

/// <summary>Takes a study's progress from any thread, and says how far it has come and how long it has left.</summary>
internal sealed class ProgressTracker : IProgress<StudyProgress>
{
    private const double SecondsPerMinute = 60;
    private const double SecondsPerHour = 3600;

    /// <summary>A time is given in seconds, or in minutes, while there are fewer of them than this.</summary>
    private const double MostOfOneUnit = 90;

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
            bool startsAfresh = latest.Stage != StudyStage.Simulating || value.Years < latest.Years;
            if (startsAfresh)
            {
                baselineYears = value.Years;
                sinceBaseline.Restart();
            }
            yearsPerSecond = (value.Years - baselineYears) / sinceBaseline.Elapsed.TotalSeconds;
            latest = value;
        }
    }

    /// <summary>A line of text, and the share of the work that is done if that is known.</summary>
    public (string Text, double? ShareDone) Status()
    {
        lock (gate)
        {
            return latest.Stage switch
            {
                StudyStage.Simulating => SimulationStatus(),
                StudyStage.Searching => (Invariant($"Searching: {latest.States:N0} states"), null),
                StudyStage.Scheduling => ("Scheduling the units", null),
                _ => ("Preparing and training", null),
            };
        }
    }

    private (string Text, double? ShareDone) SimulationStatus()
    {
        int expectedYears = Math.Max(1, Math.Max(latest.Years, latest.ExpectedYears));
        string precision = latest.Cov is double cov ? $"COV {Figures.Percent(cov)}" : "no loss yet";
        string text = Invariant($"{latest.Years:N0} of {expectedYears:N0} years, {precision}");
        if (yearsPerSecond > 0)
        {
            double secondsLeft = (expectedYears - latest.Years) / yearsPerSecond;
            text += $", {Duration(secondsLeft)} left";
        }
        return (text, (double)latest.Years / expectedYears);
    }

    private static string Duration(double seconds) =>
        seconds switch
        {
            < MostOfOneUnit => Invariant($"{Math.Ceiling(seconds)} s"),
            < MostOfOneUnit * SecondsPerMinute => Invariant($"{seconds / SecondsPerMinute:F0} min"),
            _ => Invariant($"{seconds / SecondsPerHour:F1} h"),
        };
}
