using System.Globalization;
using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.Charts;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using Reliability.Studies.Results;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>The scenarios of a sweep, as curves along one of the things that it varies and as a table.</summary>
internal static class SweepSection
{
    /// <summary>Where a scenario stands on a chart, given its x; null if it has no figure to show.</summary>
    private delegate CurvePoint? PointOf(SweepRow row, double x);

    public static Section? Of(StudyResult result)
    {
        if (result.Sweep is not { Count: > 0 } rows)
            return null;

        string legend = Prose.Sentences(SweepTable.Legend(result, rows));
        return new(
            "Scenarios",
            Columns(Charts(result, rows)),
            HtmlTable.Whole(SweepTable.Of(result, rows)),
            Note($"{legend} The rest of this report is about the first scenario.")
        );
    }

    /// <summary>For the opening: the range of the searches' answers, or of LOLE if there are none.</summary>
    public static string Answer(IReadOnlyList<SweepRow> rows)
    {
        string scenarios = Prose.Count(rows.Count, "scenario");
        double[] answersMw = [.. rows.Select(row => row.CapacityMw?.Value).OfType<double>()];
        if (answersMw.Length > 0)
            return $"Over {scenarios}, the answer runs from about {Extent(answersMw)} MW.";

        double[] loleHours = [.. rows.Select(row => row.Indices.LoleHoursPerYear.Value)];
        return $"Over {scenarios}, LOLE runs from about {Extent(loleHours)} hours a year.";
    }

    private static string Extent(double[] values) =>
        $"{Prose.Number(values.Min(), digits: 3)} to {Prose.Number(values.Max(), digits: 3)}";

    private static Html[] Charts(StudyResult result, IReadOnlyList<SweepRow> rows)
    {
        if (SweepTable.SharedSearch(result, rows) is { } search)
            return [Chart(rows, SweepTable.AnswerHeading(search), AnswerPoint, criterion: null)];

        return [IndexChart(result, rows, IndexKind.Lole), IndexChart(result, rows, IndexKind.Eens)];
    }

    private static CurvePoint? AnswerPoint(SweepRow row, double x) =>
        row.CapacityMw is { } found ? new(x, found.Value, found.Low, found.High) : null;

    private static Html IndexChart(StudyResult result, IReadOnlyList<SweepRow> rows, IndexKind kind)
    {
        double? criterion = result.Criteria.FirstOrDefault(verdict => verdict.Index == kind.Key)?.Limit;
        return Chart(rows, kind.Heading, (row, x) => CurvePoint.Estimated(x, kind.Of(row.Indices)), criterion);
    }

    /// <summary>Draws nothing if no key of the sweep is numeric.</summary>
    private static Html Chart(IReadOnlyList<SweepRow> rows, string yTitle, PointOf pointOf, double? criterion)
    {
        if (AxisKey(rows) is not { } axisKey)
            return None;

        List<Curve> curves = Curves(rows, axisKey, pointOf);
        LineChart chart = new(Drawing.Label(axisKey), yTitle)
        {
            DashedLevel = criterion,
            StartsAtZero = curves.SelectMany(curve => curve.Points).All(point => point.Low >= 0),
        };
        string caption = Prose.Sentences(
            "Each scenario in its 95 % interval.",
            criterion is null ? "" : "The dashed line is the criterion.",
            curves.Count > LineChart.MostCurves ? $"Only the first {LineChart.MostCurves} curves are drawn." : ""
        );
        return chart.Draw(caption, curves);
    }

    /// <summary>The numeric key with most values; null if no key is numeric.</summary>
    private static string? AxisKey(IReadOnlyList<SweepRow> rows)
    {
        return rows[0].Values.Keys.Where(IsNumeric).MaxBy(DistinctValues);

        bool IsNumeric(string key) => rows.All(row => double.IsFinite(NumberOrNaN(row.Values[key])));
        int DistinctValues(string key) => rows.DistinctBy(row => row.Values[key]).Count();
    }

    /// <summary>A curve along one key for each combination of the others.</summary>
    private static List<Curve> Curves(IReadOnlyList<SweepRow> rows, string axisKey, PointOf pointOf)
    {
        string[] otherKeys = [.. rows[0].Values.Keys.Where(key => key != axisKey)];
        List<Curve> curves = [];
        foreach (IGrouping<string, SweepRow> alike in rows.GroupBy(row => SweepTable.Label(row, otherKeys)))
        {
            IEnumerable<CurvePoint> points = alike
                .Select(row => pointOf(row, NumberOrNaN(row.Values[axisKey])))
                .OfType<CurvePoint>()
                .OrderBy(point => point.X);
            curves.Add(new([.. points], Name: alike.Key));
        }
        return curves;
    }

    private static double NumberOrNaN(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : double.NaN;
}
