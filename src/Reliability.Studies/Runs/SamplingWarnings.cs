using Reliability.Core.Estimation;

namespace Reliability.Studies.Runs;

/// <summary>What a reader must know before trusting a simulated result.</summary>
internal static class SamplingWarnings
{
    private const double FewEffectiveYears = 20;
    private const double DominantShare = 0.15;

    public static IEnumerable<string> Of(SequentialRun run, StudySettings settings, StopCause? stoppedBy)
    {
        SampledIndices indices = run.Indices;
        int years = run.Tally.Years;
        if (stoppedBy is not null)
        {
            yield return stoppedBy switch
            {
                StopCause.User => $"The run was stopped after {years} years. These are the figures so far.",
                StopCause.MaxTime =>
                    $"The run reached its time limit of {settings.MaxTime} s after {years} years. This is the best estimate within that time, and another run will differ.",
                _ =>
                    $"The run reached its cap of {years} years before it met {(settings.Measure is null ? $"the target COV of {settings.Cov}" : "its targets")}.",
            };
        }

        if (indices.System.OneEvent is not null)
        {
            yield return $"No load was lost in {years} years, so only upper bounds are known. Those on time and energy assume "
                + "that an event sheds the largest bus load for as long as a usual repair.";
        }
        else if (indices.AllowsForUnseen)
        {
            string what = run.Job.UsesControl ? "loss beyond the exact copper-plate part" : "loss";
            yield return $"Only {indices.Evidence.Years} of {years} years showed {what}, so the errors allow for one more event "
                + "that sheds the largest bus load for as long as a usual repair.";
        }
        else if (indices.Evidence is { Years: > 0, EffectiveYears: < FewEffectiveYears } few)
        {
            yield return $"The effective sample size is only {few.EffectiveYears:F0} years, so the errors are themselves uncertain, and are likelier too small than too large.";
        }
        else if (indices.Evidence.LargestShare > DominantShare)
        {
            yield return $"One year gives {100 * indices.Evidence.LargestShare:F0} % of the sampled energy. Rare, large events may matter more than the errors show: run more years.";
        }

        if (indices.MeanWeight is var weight && Math.Abs(weight.Value - 1) > Math.Max(0.1, 4 * weight.StandardError))
            yield return $"The mean weight is {weight.Value:G3} and should be 1, so importance sampling may have missed likely states. Run more years, or check with the method plain.";

        if (run.Tally.Counts.NeutralShiftStates > 0)
            yield return "In some states the phase shifters alone overloaded a line, whatever the dispatch. Those states were solved with the shifters at neutral.";
    }
}
