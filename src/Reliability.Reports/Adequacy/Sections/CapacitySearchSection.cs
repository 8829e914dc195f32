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

        string title = result.Sweep is null ? "The search" : "The first scenario's search";
        return new(title, Columns(Chart(search, result.Capacity), HtmlTable.Folding(Table(search))));
    }

    /// <summary>For the opening: what the search found, in plain words.</summary>
    public static string Answer(CapacitySearch search, CapacityValue? found)
    {
        if (found is null)
            return $"{CapacitySearchText.NameOf(search.Measure)}: the search found no answer.";

        bool isSurplus = search.Measure == Measure.FirmCapacity && found.Value < 0;
        (string value, string interval) = Prose.Capacity(isSurplus ? Negated(found) : found);
        string amount = $"{value} MW (95 % interval {interval})";

        IndexKind held = CapacitySearchText.HeldIndex(search);
        string target = $"{held.Name} of {Prose.Number(search.Target, digits: 3)} {held.Unit}";
        return search.Measure switch
        {
            Measure.Elcc => $"The resources let the system carry {amount} more load at the same {held.Name}.",
            Measure.Efc => $"The resources lower {held.Name} as much as {amount} of capacity that never fails.",
            Measure.PeakLoad => $"The system can carry a peak load of {amount} within the {target}.",
            _ when isSurplus => $"The system has {amount} of firm capacity to spare within the {target}.",
            _ => $"The system needs {amount} more firm capacity to reach the {target}.",
        };
    }

    private static Html Chart(CapacitySearch search, CapacityValue? found)
    {
        IndexKind held = CapacitySearchText.HeldIndex(search);
        LineChart chart = new(QuantityTried(search), held.Heading)
        {
            DashedLevel = search.Target,
            ShadedRange = found is null ? null : (found.Low, found.High),
        };
        string band = found is null ? "" : ", and the orange band the answer";
        string caption = $"{held.Name} at each value tried, in its 95 % interval. The dashed line is the target{band}.";
        Curve curve = new([.. search.Points.Select(point => CurvePoint.Estimated(point.Mw, point.Index))]);
        return chart.Draw(caption, curve);
    }

    private static TextTable Table(CapacitySearch search) =>
        TextTable
            .Of(search.Points)
            .Column(QuantityTried(search), point => Prose.Number(point.Mw, digits: 5))
            .Column(CapacitySearchText.HeldIndex(search).Heading, point => point.Index)
            .Build();

    private static string QuantityTried(CapacitySearch search) =>
        search.Measure switch
        {
            Measure.Elcc => "Load added (MW)",
            Measure.PeakLoad => "Peak load (MW)",
            _ => "Firm capacity added (MW)",
        };

    private static CapacityValue Negated(CapacityValue capacity) =>
        new(-capacity.Value, Low: -capacity.High, High: -capacity.Low);
}
