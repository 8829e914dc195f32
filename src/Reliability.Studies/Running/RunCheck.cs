using Reliability.Studies.Capacity;
using Reliability.Studies.Execution;
using Reliability.Studies.Methods;
using Reliability.Studies.Runs;

namespace Reliability.Studies.Running;

/// <summary>Asks the engine now what it would refuse at the start of a run, which in a sweep may be hours away.</summary>
internal static class RunCheck
{
    /// <summary>Each problem of a study whose system and settings are sound, with its setting's key.</summary>
    public static IEnumerable<(string Setting, string Cause)> Problems(Study study)
    {
        StudyContext context = new(study, new ThreadExecutor(1, CancellationToken.None), null);
        if (
            study.Settings.Measure is Measure.PeakLoad or Measure.FirmCapacity
            && Refusal(() => CapacityQuestion.Of(study)) is { } lack
        )
            yield return ("measure", lack);

        // This builds the whole grid, so a single run, which finds out at once, is spared it.
        if (
            !study.Sweep.IsEmpty
            && study.Settings is { Method: not (Method.Auto or Method.Plain) } or { Sensitivities: true }
            && Refusal(() => new MethodChoice(context, context.GridOf(study.Scaled())).IsExact()) is { } obstacle
        )
        {
            yield return (study.Settings.Method is Method.Auto or Method.Plain ? "sensitivities" : "method", obstacle);
        }
    }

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
