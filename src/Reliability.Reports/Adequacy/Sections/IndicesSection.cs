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
            Paragraph(Prose.Sentences(Narrative.HowItRan(result))),
            Paragraph(Narrative.Subject(result)),
            HtmlTable.Whole(IndexFigures.Table(result.Indices)),
            Note(result.System?.WeatherYears == 1 ? WeatherText.OfSingleYear : ""),
            Columns(
                ConvergenceChart(result, IndexKind.Lole, point => point.LoleHoursPerYear),
                ConvergenceChart(result, IndexKind.Eens, point => point.EensMwhPerYear)
            ),
            SampleNote(result),
            SearchNote(result.WaysToFail)
        );

    private static Html ConvergenceChart(StudyResult result, IndexKind kind, Func<ConvergencePoint, Estimate> index)
    {
        IReadOnlyList<ConvergencePoint> points = result.Convergence ?? [];
        Curve curve = new([.. points.Select(point => CurvePoint.Estimated(point.Years, index(point)))]);
        LineChart chart = new("Simulated years", kind.Heading);
        return chart.Draw($"{kind.Name} as the run went on, in its 95 % interval.", curve);
    }

    private static Html SampleNote(StudyResult result)
    {
        if (result.Diagnostics is not { YearsWithLoss: > 0 } sample)
            return None;

        return Note(
            $"Load was shed in {Prose.Count(sample.YearsWithLoss, "simulated year")}. "
                + $"The effective sample size is {Prose.Number(sample.EffectiveSampleSize)}, "
                + $"the worst year gives {Figures.Percent(sample.LargestYearShare)} of the sampled EENS, "
                + $"and the mean weight, which should be near 1, is {Prose.Number(sample.MeanWeight, digits: 3)}."
        );
    }

    private static Html SearchNote(WaysToFail? ways)
    {
        if (ways is null)
            return None;

        return Note(
            $"The search for ways to fail found {Prose.Number(ways.Count, digits: 4)}, "
                + $"and solved {Prose.Count(ways.OutageSetsTried, "set")} of outages. "
                + "The states that it did not try are still simulated. Even if each of them lost all load, "
                + $"they could add no more than {Prose.Number(ways.LeftOutLoleHoursPerYear)} h a year to LOLE "
                + $"and {Prose.Number(ways.LeftOutEensMwhPerYear)} MWh a year to EENS."
        );
    }
}
