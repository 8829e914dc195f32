using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.Charts;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using Reliability.Studies.Results;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>The system's indices, how they were found, and how they settled.</summary>
internal static class IndicesSection
{
    public static Section Of(StudyResult result) =>
        new(
            "Indices and convergence",
            Paragraph(string.Join(' ', Narrative.Describe(result with { Criteria = [] }))),
            Narrative.Subject(result) is { } subject ? Paragraph(subject) : None,
            Table(
                TextTable.Of(IndexKind.All, ["Index", "Value", "Unit", "Meaning"], kind =>
                    [kind.Name, kind.Format(result.Indices), kind.Unit, kind.Meaning]
                )
            ),
            Columns(
                Settling(result, IndexKind.Lole, point => point.LoleHoursPerYear),
                Settling(result, IndexKind.Eens, point => point.EensMwhPerYear)
            ),
            result.Diagnostics is { YearsWithLoss: > 0 } sample ? Note(Describe(sample)) : None
        );

    private static Html Settling(StudyResult result, IndexKind kind, Func<ConvergencePoint, Estimate> index) =>
        new LineChart("Simulated years", kind.Heading).Draw(
            $"{kind.Name} as the run went on, in its 95 % interval.",
            new Curve([.. (result.Convergence ?? []).Select(point => new CurvePoint(point.Years, index(point)))])
        );

    private static string Describe(SamplingDiagnostics sample) =>
        $"Load was shed in {Prose.Count(sample.YearsWithLoss, "simulated year", 9)}. The effective sample size is {Prose.Number(sample.EffectiveSampleSize)}, "
        + $"the worst year gives {Figures.Percent(sample.LargestYearShare)} of the sampled EENS, and the mean weight, which should be near 1, is {Prose.Number(sample.MeanWeight, 3)}.";
}
