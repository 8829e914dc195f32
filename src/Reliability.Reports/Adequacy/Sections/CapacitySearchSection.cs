using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.Charts;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using Reliability.Studies.Results;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>How a search for a capacity value came to its answer.</summary>
internal static class CapacitySearchSection
{
    public static Section? Of(StudyResult result)
    {
        if (result.Search is not { Points.Count: > 0 } search)
            return null;

        IndexKind kind = CapacitySearchText.Held(search);
        string tried = search.Measure switch
        {
            Measure.Elcc => "Load added (MW)",
            Measure.PeakLoad => "Peak load (MW)",
            _ => "Firm capacity added (MW)",
        };
        LineChart chart = new(tried, kind.Heading)
        {
            Level = search.Target,
            Span = result.Capacity is { } found ? (found.Low, found.High) : null,
        };
        return new(
            result.Sweep is null ? "The search" : "The first scenario's search",
            Columns(
                chart.Draw(
                    $"{kind.Name} at each value tried, in its 95 % interval. The dashed line is the target{(result.Capacity is null ? "" : ", and the orange band the answer")}.",
                    new Curve([.. search.Points.Select(point => new CurvePoint(point.Mw, point.Index))])
                ),
                Ranking(
                    TextTable.Of(search.Points, [tried, kind.Heading], point =>
                        [Prose.Number(point.Mw, 5), Figures.Format(point.Index)]
                    )
                )
            )
        );
    }

    public static string Answer(CapacitySearch search, CapacityValue? found)
    {
        if (found is null)
            return $"{CapacitySearchText.NameOf(search.Measure)}: the search found no answer.";

        bool spare = search.Measure == Measure.FirmCapacity && found.Value < 0;
        (string value, string interval) = Prose.Capacity(spare ? new(-found.Value, -found.High, -found.Low) : found);
        string mw = $"{value} MW (95 % interval {interval})";
        IndexKind kind = CapacitySearchText.Held(search);
        string target = $"{kind.Name} of {Prose.Number(search.Target, 3)} {kind.Unit}";
        return search.Measure switch
        {
            Measure.Elcc => $"The resources let the system carry {mw} more load at the same {kind.Name}.",
            Measure.Efc => $"The resources lower {kind.Name} as much as {mw} of capacity that never fails.",
            Measure.PeakLoad => $"The system can carry a peak load of {mw} within the {target}.",
            _ when spare => $"The system has {mw} of firm capacity to spare within the {target}.",
            _ => $"The system needs {mw} more firm capacity to reach the {target}.",
        };
    }
}
