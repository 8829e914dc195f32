using System.Text.Json;
using Reliability.Reports.PlainText;
using Reliability.Storage;
using static System.FormattableString;

namespace Reliability.Cli.Remote;

/// <summary>The status of studies in the pipeline, in words or as JSON.</summary>
internal static class StatusText
{
    public static string Of(StudyStatus status, bool asJson) =>
        asJson ? JsonSerializer.Serialize(status, StatusJson.Default.StudyStatus) : Describe(status);

    public static string OfAll(StudyStatus[] statuses, bool asJson)
    {
        if (asJson)
            return JsonSerializer.Serialize(statuses, StatusJson.Default.StudyStatusArray);
        if (statuses.Length == 0)
            return "There are no studies.";

        return string.Join(Environment.NewLine, statuses.Select(Describe));
    }

    /// <summary>The study's id and state, and then its error or its progress if it has either.</summary>
    public static string Describe(StudyStatus status)
    {
        string idAndState = $"{status.Id}  {status.State.ToString().ToLowerInvariant()}";
        if (status.Error is string error)
            return $"{idAndState}: {IndentLaterLines(error)}";
        if (status.Progress is { Stage: StudyStage.Simulating } progress)
            return $"{idAndState}: {YearsSoFar(progress)}";
        if (status.State == StudyState.Cancelled && status.HasResult)
            return $"{idAndState}, with the result so far";

        return idAndState;
    }

    private static string IndentLaterLines(string text) => text.Replace("\n", "\n  ", StringComparison.Ordinal);

    private static string YearsSoFar(StudyProgress progress)
    {
        if (progress.Cov is not double cov)
            return Invariant($"{progress.Years:N0} years, no loss yet");

        return Invariant($"{progress.Years:N0} of {progress.ExpectedYears:N0} years, COV {Figures.Percent(cov)}");
    }
}
