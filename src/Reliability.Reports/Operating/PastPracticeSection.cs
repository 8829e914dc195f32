using Reliability.Reports.Charts;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static System.FormattableString;
using static Reliability.Reports.Operating.OperatingNumbers;

namespace Reliability.Reports.Operating;

/// <summary>The risk that N-1 commitment with economic dispatch has been accepting.</summary>
internal static class PastPracticeSection
{
    private const string Title = "Past practice";

    private const string Caption =
        "Each number of units at the most load that the N-1 rule allows it. "
        + "The dashed line is the value at the average load.";

    public static OperatingSection? Of(OperatingRiskResult result)
    {
        if (result.PastPractice is not { } practice)
            return null;

        string lead =
            $"N-1 commitment with economic dispatch has a CGRR of {Risk(practice.Cgrr)} "
            + $"at the average load of {Mw(practice.AverageLoadMw)} MW, with no wind.";

        // Unless the study asked for past practice itself, only the figure at the average load is shown.
        if (result.Settings.PastPractice != true)
            return new(Title) { Lead = lead };

        return new(Title)
        {
            Lead = lead,
            Charts = () => [Chart(practice)],
            Table = Table(practice.Points),
            HasTableInTerminal = practice.Points.Count <= OperatingSection.MostRowsShown,
        };
    }

    private static Html Chart(PastPractice practice)
    {
        Curve curve = new([.. practice.Points.Select(point => CurvePoint.Exact(point.LoadMw, point.Cgrr))]);
        LineChart chart = new("Load (MW)", "CGRR") { DashedLevel = practice.Cgrr };
        return chart.Draw(Caption, curve);
    }

    private static TextTable Table(IEnumerable<PracticePoint> points) =>
        TextTable
            .Of(points)
            .Column("Units", point => Invariant($"{point.CommittedUnits}"))
            .Column("Load MW", point => Mw(point.LoadMw))
            .Column("Margin MW", point => Mw(point.RegulatingMarginMw))
            .Column("CGRR", point => Risk(point.Cgrr))
            .Build();
}
