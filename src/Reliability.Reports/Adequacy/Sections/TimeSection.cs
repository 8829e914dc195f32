using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.Charts;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>Risk by month and hour of the day.</summary>
internal static class TimeSection
{
    private const int MonthsShown = 6;

    public static Section? Of(StudyResult result) =>
        result is { Diagnosis: { } diagnosis, Indices.EensMwhPerYear.Value: > 0 }
            ? new(
                "When load is lost",
                Columns(
                    HeatMap.Draw(
                        "EENS by month and hour. A single cell is far less certain than the total.",
                        "MWh/yr",
                        diagnosis.EensByMonthAndHour
                    ),
                    Table(RiskTables.Parts("Worst months", WorstMonths(diagnosis).Take(MonthsShown), result))
                )
            )
            : null;

    public static string Finding(Diagnosis diagnosis, double eens)
    {
        RiskPart month = WorstMonths(diagnosis).First();
        (int hour, RiskPart inHour) = diagnosis.ByHour.Index().MaxBy(part => part.Item.EensMwhPerYear.Value);
        string months = month.EensMwhPerYear.IsClearlyOver(eens / diagnosis.ByMonth.Count)
            ? $"{month.Name} has {Prose.Share(month.EensMwhPerYear.Value, eens)} of the unserved energy."
            : "no month stands out beyond its error.";
        return inHour.EensMwhPerYear.IsClearlyOver(eens / diagnosis.ByHour.Count)
            ? FormattableString.Invariant($"{months} Over the year, the worst hour of the day begins at {hour:00}:00.")
            : months;
    }

    private static IEnumerable<RiskPart> WorstMonths(Diagnosis diagnosis) =>
        diagnosis
            .ByMonth.Select((part, month) => part with { Name = Prose.Month(month) })
            .OrderByDescending(part => part.EensMwhPerYear.Value);
}
