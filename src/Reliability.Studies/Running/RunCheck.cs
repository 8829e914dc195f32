using Reliability.Studies.Capacity;
using Reliability.Studies.Execution;
using Reliability.Studies.Limitations;
using Reliability.Studies.Runs;

namespace Reliability.Studies.Running;

/// <summary>Asks now what a run would refuse at its start, which in a sweep may be hours away.</summary>
internal static class RunCheck
{
    /// <summary>Each problem of a study whose system and settings are sound, with its setting's key.</summary>
    public static IEnumerable<(string Setting, string Cause)> Problems(Study study)
    {
        StudyOptions options = StudyOptions.OfChecked(study.Settings);
        StudyContext context = options.ContextFor(study, new ThreadExecutor(threads: 1, CancellationToken.None));
        if (options.Capacity is { MeetsCriterion: true } capacity && CapacityRefusal(context, capacity) is string lack)
            yield return ("measure", lack);

        // The rest may build the whole grid, so a single run, which finds out at once, is spared it.
        if (study.Sweep.IsEmpty)
            yield break;
        string? tooManyEvents = Histories.Drawing.Refusals(context.Case).FirstOrDefault();
        if (tooManyEvents is not null && options.Adequacy.DrawsHistories(options.Adequacy.Method.SettleFor(context)))
        {
            yield return ("method", tooManyEvents);
            yield break;
        }

        bool methodHasLimits = options.Adequacy.Method.Limitations.Count > 0;
        bool analysisHasLimits = options.Adequacy.Analyses.Any(analysis => analysis.Limitations.Count > 0);
        if (
            (methodHasLimits || analysisHasLimits)
            && Refusal(() => options.Adequacy.MethodFor(context)) is string obstacle
        )
            yield return (methodHasLimits ? "method" : "sensitivities", obstacle);
    }

    private static string? CapacityRefusal(StudyContext context, CapacityOptions options) =>
        Refusal(() => CapacityQuestion.Of(context, options));

    private static string? Refusal(Action step)
    {
        try
        {
            step();
            return null;
        }
        catch (InvalidStudyException invalid)
        {
            return invalid.Message;
        }
    }
}
