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
    public static Section? Of(StudyResult result)
    {
        if (result.Sweep is not [var first, ..] rows)
            return null;

        string[] keys = [.. first.Values.Keys];
        string? measure = SweepTable.SharedSearch(result, rows) is { } search
            ? $"{CapacitySearchText.NameOf(search.Measure)} (MW)"
            : null;
        Html Chart(string title, Func<double, SweepRow, CurvePoint?> point, double? level = null) =>
            Curves(rows, keys, title, point, level);
        Html IndexChart(IndexKind kind) =>
            Chart(
                kind.Heading,
                (x, row) => new(x, kind.Of(row.Indices)),
                result.Criteria.FirstOrDefault(verdict => verdict.Index == kind.Key)?.Limit
            );

        return new(
            "Scenarios",
            measure is null
                ? Columns(IndexChart(IndexKind.Lole), IndexChart(IndexKind.Eens))
                : Columns(
                    Chart(measure, (x, row) => row.CapacityMw is { } mw ? new(x, mw.Value, mw.Low, mw.High) : null)
                ),
            Table(SweepTable.Of(result, rows)),
            Note(
                $"{string.Join(' ', SweepTable.Legend(result, rows))} The rest of this report is about the first scenario."
            )
        );
    }

    public static string Answer(IReadOnlyList<SweepRow> rows)
    {
        double[] found = [.. rows.Select(row => row.CapacityMw?.Value).OfType<double>()];
        (string what, double[] values, string unit) =
            found.Length > 0
                ? ("the answer", found, "MW")
                : ("LOLE", [.. rows.Select(row => row.Indices.LoleHoursPerYear.Value)], "hours a year");
        return $"Over {Prose.Count(rows.Count, "scenario", 9)}, {what} runs from about {Prose.Number(values.Min(), 3)} to {Prose.Number(values.Max(), 3)} {unit}.";
    }

    /// <summary>Along the numeric key with most values, a curve for each combination of the others; nothing if no key is numeric.</summary>
    private static Html Curves(
        IReadOnlyList<SweepRow> rows,
        string[] keys,
        string title,
        Func<double, SweepRow, CurvePoint?> point,
        double? level
    )
    {
        if (
            keys.Where(key => rows.All(row => double.IsFinite(Number(row, key))))
                .MaxBy(key => rows.DistinctBy(row => row.Values[key]).Count())
            is not { } along
        )
            return None;

        Curve[] curves =
        [
            .. rows.GroupBy(row =>
                    string.Join(", ", keys.Where(key => key != along).Select(key => $"{key} {row.Values[key]}"))
                )
                .Select(group => new Curve(
                    [.. group.Select(row => point(Number(row, along), row)).OfType<CurvePoint>().OrderBy(at => at.X)],
                    group.Key
                )),
        ];
        string limit = level is null ? "" : " The dashed line is the criterion.";
        string cut =
            curves.Length > LineChart.MostCurves ? $" Only the first {LineChart.MostCurves} curves are drawn." : "";
        bool fromZero = curves.SelectMany(curve => curve.Points).All(at => at.Low >= 0);
        return new LineChart(Drawing.Label(along), title) { Level = level, FromZero = fromZero }.Draw(
            $"Each scenario in its 95 % interval.{limit}{cut}",
            curves
        );
    }

    private static double Number(SweepRow row, string key) =>
        double.TryParse(row.Values[key], NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : double.NaN;
}
