using Reliability.Core.Analyses;
using Reliability.Core.Analyses.Causes;
using Reliability.Core.Estimation;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Core.Ways;
using Reliability.Studies.Runs;
using Reliability.Studies.Settings;
using static System.FormattableString;

namespace Reliability.Studies.Analyses.Diagnosing;

/// <summary>
/// What the setting diagnose adds to a <see cref="Diagnosis"/>. The outage sets and the binding branches come from the
/// main run. No weights can give the distributions or the well-being, so those take passes at the true failure rates.
/// </summary>
internal sealed class DiagnosisAnalysis(SeverityPass severityPass) : IStudyAnalysis
{
    private const int FewLossDays = 100;

    public IAnalysis Observed => CulpritObserver.Analysis;

    public bool NeedsSimulatedLosses => true;

    public bool DrawsHistories => true;

    public static IStudyAnalysis? Parse(SettingsReview review)
    {
        StudySettings settings = review.Settings;
        DamageFunction? damage = DamageFunction.Parse(review);
        if (settings.Diagnose != true)
        {
            review.RejectIf(
                settings.DamageFunction is not null,
                "damageFunction",
                "this needs whole events, so it has no effect without diagnose."
            );
            return null;
        }

        bool takesFixedYears = settings.Years is not null && settings.Method == Method.Plain;
        return new DiagnosisAnalysis(new SeverityPass(damage, takesFixedYears));
    }

    public StudyResult AddToSampled(StudyResult result, SampledIndices indices)
    {
        Grid grid = indices.Job.System.Grid;
        BreakdownEstimates<CulpritPart> parts = new(indices);
        Diagnosis diagnosis = result.Diagnosis! with
        {
            OutageSets = [.. Worst(parts, CulpritPart.OutageSet).Select(set => SetOf(grid, set.Index, set.Indices))],
            BindingBranches =
            [
                .. Worst(parts, CulpritPart.BindingLine).Select(line => line.Indices.Named(grid.Lines[line.Index].Id)),
            ],
        };
        return result with { Diagnosis = diagnosis };
    }

    public async Task<StudyResult> AddOwnPassesAsync(StudyResult result, StudyContext context)
    {
        (Severity? severity, ScoredWay? seldomMet) = await severityPass.RunAsync(context);
        WellBeing? wellBeing = await WellBeingPass.RunAsync(context, atRisk: result.Indices.Lolp);
        result = result with { Diagnosis = result.Diagnosis! with { Severity = severity, WellBeing = wellBeing } };
        if (severity is null || wellBeing is null)
            return result.WithWarnings("The run was stopped before its diagnosis was whole.");

        if (seldomMet is not null)
        {
            result = result.WithWarnings(
                $"The distributions come from {severity.Years} years at the true failure rates, in which a way to fail "
                    + $"that matters comes up too seldom: {WayWarnings.Describe(context.Case.Grid, seldomMet)}. "
                    + "Their tails may lack it. The errors of the yearly means and CVaRs allow for that."
            );
        }

        double lossDays = severity.Years * severity.LossDaysPerYear.Value;
        if (lossDays >= FewLossDays)
            return result;
        return result.WithWarnings(
            Invariant($"The distributions rest on only {lossDays:F0} days with loss in {severity.Years} years ")
                + "at the true failure rates, so their tails are rough."
        );
    }

    private static IEnumerable<(long Index, AdequacyIndices Indices)> Worst(
        BreakdownEstimates<CulpritPart> parts,
        CulpritPart kind
    ) =>
        parts
            .PartsOf(kind)
            .Where(part => part.Index != OutageSetKey.TooLarge)
            .Select(part => (part.Index, Indices: parts.Share(part)))
            .OrderByDescending(part => ResultParts.Rank(part.Indices.EensMwhPerYear))
            .Take(ResultParts.MostListed);

    private static OutageSet SetOf(Grid grid, long key, AdequacyIndices indices)
    {
        IEnumerable<int> members = OutageSetKey.Members(grid, key).Reverse();
        string[] labels = [.. members.Select(component => grid.Components[component].Label)];
        return new(labels, indices.LoleHoursPerYear, indices.EensMwhPerYear);
    }
}
