using Reliability.Core.Estimation;
using Reliability.Core.Simulation;
using Reliability.Core.Ways;
using static System.FormattableString;

namespace Reliability.Studies.Runs;

/// <summary>What a reader must know before trusting a simulated result.</summary>
internal static class SamplingWarnings
{
    private const double FewEffectiveYears = 20;
    private const double DominantShare = 0.15;

    // The mean weight is suspect once it is further from 1 than both of these.
    private const double MostWeightDeviation = 0.1;
    private const double MostWeightErrors = 4;

    public static IEnumerable<string> Of(SampledIndices indices, RunOptions options, StopCause? stoppedBy)
    {
        string?[] warnings =
        [
            OfStop(stoppedBy, indices.Tally.Years, options),
            OfWays(indices, options.Cov),
            OfEvidence(indices),
            OfWeight(indices.MeanWeight),
            OfPhaseShifters(indices.Tally.Counts),
        ];
        return warnings.OfType<string>();
    }

    private static string? OfStop(StopCause? stoppedBy, int years, RunOptions options)
    {
        string target = options.IsSearch ? "its targets" : Invariant($"the target COV of {options.Cov}");
        return stoppedBy switch
        {
            null => null,
            StopCause.User => $"The run was stopped after {years} years. These are the figures so far.",
            StopCause.MaxTime => Invariant(
                $"The run reached its time limit of {options.MaxSeconds} s after {years} years. "
            ) + "This is the best estimate within that time, and another run will differ.",
            _ => $"The run reached its cap of {years} years before it met {target}.",
        };
    }

    private static string? OfWays(SampledIndices indices, double cov)
    {
        if (indices.Rare is { Ways.WasCutShort: true })
        {
            return "The search for ways to fail was cut short, "
                + "so a rare loss may be missing from both the figures and their errors.";
        }

        if (indices.IsExact || WayWarnings.SeldomMet(indices, cov) is not ScoredWay way)
            return null;

        string advice = indices.Job.Plan.IsPlain ? "The method auto draws it on purpose." : "Run more years.";
        return $"A way to fail that matters comes up too seldom in {indices.Tally.Years} years to be measured: "
            + $"{WayWarnings.Describe(indices.Job.System.Grid, way)}. The errors allow for it. {advice}";
    }

    /// <summary>Only the gravest doubt is told.</summary>
    private static string? OfEvidence(SampledIndices indices)
    {
        int years = indices.Tally.Years;
        Evidence evidence = indices.Evidence;
        if (indices.IsComplete)
            return null;

        if (indices.System.OneEvent is not null)
        {
            return $"No load was lost in {years} years, so only upper bounds are known. "
                + "Those on time and energy assume that an event sheds the largest bus load "
                + "for as long as a usual repair.";
        }
        if (indices.AllowsForUnseen)
        {
            string what = indices.Job.Control is null ? "loss" : "loss beyond the exact copper-plate part";
            return $"Only {evidence.Years} of {years} years showed {what}, so the errors allow for one more event "
                + "of the usual size.";
        }
        if (evidence.Years > 0 && evidence.EffectiveYears < FewEffectiveYears)
        {
            return Invariant($"The effective sample size is only {evidence.EffectiveYears:F0} years, ")
                + "so the errors are themselves uncertain, and are likelier too small than too large.";
        }
        if (evidence.LargestShare > DominantShare)
        {
            return Invariant($"One year gives {100 * evidence.LargestShare:F0} % of the sampled energy. ")
                + "Rare, large events may matter more than the errors show: run more years.";
        }
        return null;
    }

    private static string? OfWeight(Estimate meanWeight)
    {
        double allowed = Math.Max(MostWeightDeviation, MostWeightErrors * meanWeight.StandardError);
        if (Math.Abs(meanWeight.Value - 1) > allowed)
        {
            return Invariant(
                    $"The mean weight is {meanWeight.Value:G3} and should be 1, so importance sampling may have missed "
                ) + "likely states. Run more years, or check with the method plain.";
        }
        return null;
    }

    private static string? OfPhaseShifters(YearCounts counts)
    {
        if (counts.NeutralShiftStates == 0)
            return null;
        return "In some states the phase shifters alone overloaded a line, whatever the dispatch. "
            + "Those states were solved with the shifters at neutral.";
    }
}
