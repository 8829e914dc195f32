using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.Charts;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static System.FormattableString;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>Risk by month and hour of the day.</summary>
internal static class TimeSection
{
    private const int MonthsShown = 6;
    private const string Caption = "EENS by month and hour. A single cell is far less certain than the total.";

    public static Section? Of(StudyResult result)
    {
        bool losesEnergy = result.Indices.EensMwhPerYear.Value > 0;
        if (!losesEnergy || result.Diagnosis is not { } diagnosis)
            return null;

        Html heatMap = HeatMap.Draw(Caption, "MWh/yr", diagnosis.EensByMonthAndHour);
        TextTable months = RiskParts.Table("Worst months", MonthsWorstFirst(diagnosis).Take(MonthsShown), result);
        return new("When load is lost", Columns(heatMap, HtmlTable.Whole(months)));
    }

    /// <summary>For the opening: the worst month and hour, where they are clearly worse than the average.</summary>
    public static string Finding(Diagnosis diagnosis, double systemEens) =>
        Prose.Sentences(WorstMonth(diagnosis, systemEens), WorstHour(diagnosis, systemEens));

    private static string WorstMonth(Diagnosis diagnosis, double systemEens)
    {
        RiskPart worst = MonthsWorstFirst(diagnosis).First();
        double averageEens = systemEens / diagnosis.ByMonth.Count;
        if (!worst.EensMwhPerYear.IsClearlyOver(averageEens))
            return "no month stands out beyond its error.";

        return $"{worst.Name} has {Prose.Share(worst.EensMwhPerYear.Value, systemEens)} of the unserved energy.";
    }

    private static string WorstHour(Diagnosis diagnosis, double systemEens)
    {
        (int hour, RiskPart worst) = diagnosis.ByHour.Index().MaxBy(part => part.Item.EensMwhPerYear.Value);
        double averageEens = systemEens / diagnosis.ByHour.Count;
        if (!worst.EensMwhPerYear.IsClearlyOver(averageEens))
            return "";

        return Invariant($"Over the year, the worst hour of the day begins at {hour:00}:00.");
    }

    private static IEnumerable<RiskPart> MonthsWorstFirst(Diagnosis diagnosis) =>
        diagnosis
            .ByMonth.Select((part, month) => part with { Name = Prose.Month(month) })
            .OrderByDescending(part => part.EensMwhPerYear.Value);
}
