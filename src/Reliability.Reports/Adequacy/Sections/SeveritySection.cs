using Reliability.Reports.Charts;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>The spread of years and events round the averages, and well-being.</summary>
internal static class SeveritySection
{
    private const string Title = "How bad it gets";
    private const string Subjects = "loss-of-load days, bad years, the length and depth of events, and well-being";

    public static Section Of(StudyResult result)
    {
        Severity? severity = result.Diagnosis?.Severity;
        WellBeing? wellBeing = result.Diagnosis?.WellBeing;
        if (severity is null && wellBeing is null)
            return new(Title, NotAsked("--diagnose", Subjects));

        return new(
            Title,
            severity is null ? None : Distributions(severity),
            wellBeing is null ? None : WellBeingTable(wellBeing, result.HoursPerYear)
        );
    }

    private static Html Distributions(Severity severity)
    {
        string lossDays =
            $"Load is lost on {Figures.Format(severity.LossDaysPerYear)} days a year, "
            + "where one day in ten years is 0.1. "
            + $"These figures are from {Prose.Count(severity.Years, "year")} at the true failure rates.";

        List<Quantity> quantities = QuantitiesSeen(severity);
        TextTable table = TextTable
            .Of(quantities)
            .Column("Quantity", quantity => quantity.Name)
            .Column("Mean", quantity => Prose.Amount(quantity.Distribution.Mean))
            .Column("1 in 20 (P95)", quantity => Prose.Amount(quantity.Distribution.P95))
            .Column("1 in 100 (P99)", quantity => Prose.Amount(quantity.Distribution.P99))
            .Column("Mean of the worst 5 % (CVaR)", quantity => Prose.Amount(quantity.Distribution.Cvar95))
            .Build();
        return Join(Paragraph(lossDays), HtmlTable.Whole(table), Columns(quantities.Select(ExceedanceChart)));
    }

    private static List<Quantity> QuantitiesSeen(Severity severity)
    {
        List<Quantity> quantities = [];
        Add("Hours of loss in a year", "years", severity.HoursPerYear);
        Add("MWh lost in a year", "years", severity.EnergyMwhPerYear);
        Add("Length of an event (h)", "events", severity.EventHours);
        Add("Depth of an event (MW)", "events", severity.EventDepthMw);
        Add("Damage in a year", "years", severity.DamagePerYear);
        return quantities;

        void Add(string name, string population, Distribution? distribution)
        {
            if (distribution is { Mean.Value: > 0 })
                quantities.Add(new(name, population, distribution));
        }
    }

    private static Html ExceedanceChart(Quantity quantity)
    {
        IEnumerable<CurvePoint> points = quantity
            .Distribution.Exceedance.Where(point => point.Probability > 0)
            .Select(point => CurvePoint.Exact(point.Value, 100 * point.Probability));
        LineChart chart = new(quantity.Name, $"% of {quantity.Population}") { IsLogarithmic = true };
        return chart.Draw($"The share of {quantity.Population} that are at least this bad.", new Curve([.. points]));
    }

    private static Html WellBeingTable(WellBeing wellBeing, double hoursPerYear)
    {
        (string Name, Estimate Probability, string Meaning)[] states =
        [
            ("Healthy", wellBeing.Healthy, "load would be served after any one more outage"),
            ("Marginal", wellBeing.Marginal, "one more outage could shed load"),
            ("At risk", wellBeing.AtRisk, "load is being shed"),
        ];
        TextTable table = TextTable
            .Of(states)
            .Column("State", state => state.Name)
            .Column("Probability", state => state.Probability)
            .Column("Hours a year", state => InHours(state.Probability, hoursPerYear))
            .Column("Meaning", state => state.Meaning)
            .Build();
        return HtmlTable.Titled("Well-being", table);
    }

    private static Estimate InHours(Estimate probability, double hoursPerYear) =>
        new(probability.Value * hoursPerYear, probability.StandardError * hoursPerYear)
        {
            UpperBound = probability.UpperBound * hoursPerYear,
        };

    /// <summary>Something that varies over a population, which is "years" or "events".</summary>
    private sealed record Quantity(string Name, string Population, Distribution Distribution);
}
