using Reliability.Reports.Charts;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>The spread of years and events round the averages, and well-being.</summary>
internal static class SeveritySection
{
    public static Section Of(StudyResult result) =>
        new(
            "How bad it gets",
            result.Diagnosis is { Severity: not null } or { WellBeing: not null }
                ? None
                : NotAsked(
                    "--diagnose",
                    "loss-of-load days, bad years, the length and depth of events, and well-being"
                ),
            result.Diagnosis?.Severity is { } severity ? Spread(severity) : None,
            result.Diagnosis?.WellBeing is { } wellBeing ? Margins(wellBeing, result.HoursPerYear) : None
        );

    private static Html Spread(Severity severity)
    {
        (string Name, string Among, Distribution? Spread)[] all =
        [
            ("Hours of loss in a year", "years", severity.HoursPerYear),
            ("MWh lost in a year", "years", severity.EnergyMwhPerYear),
            ("Length of an event (h)", "events", severity.EventHours),
            ("Depth of an event (MW)", "events", severity.EventDepthMw),
            ("Damage in a year", "years", severity.DamagePerYear),
        ];
        var shown = all.Where(row => row.Spread is { Mean.Value: > 0 })
            .Select(row => (row.Name, row.Among, Spread: row.Spread!))
            .ToArray();
        return Join(
            Paragraph(
                $"Load is lost on {Figures.Format(severity.LossDaysPerYear)} days a year, where one day in ten years is 0.1. "
                    + $"These figures are from {Prose.Count(severity.Years, "year", 9)} at the true failure rates."
            ),
            Table(
                TextTable.Of(
                    shown,
                    ["Quantity", "Mean", "1 in 20 (P95)", "1 in 100 (P99)", "Mean of the worst 5 % (CVaR)"],
                    row =>
                        [
                            row.Name,
                            .. new[] { row.Spread.Mean, row.Spread.P95, row.Spread.P99, row.Spread.Cvar95 }.Select(
                                Prose.Amount
                            ),
                        ]
                )
            ),
            Columns(
                shown.Select(row =>
                    new LineChart(row.Name, $"% of {row.Among}") { LogY = true }.Draw(
                        $"The share of {row.Among} that are at least this bad.",
                        new Curve([
                            .. row
                                .Spread.Exceedance.Where(point => point.Probability > 0)
                                .Select(point => new CurvePoint(point.Value, 100 * point.Probability)),
                        ])
                    )
                )
            )
        );
    }

    private static Html Margins(WellBeing wellBeing, double hours) =>
        Table(
            "Well-being",
            TextTable.Of<(string Name, Estimate Share, string Meaning)>(
                [
                    ("Healthy", wellBeing.Healthy, "load would be served after any one more outage"),
                    ("Marginal", wellBeing.Marginal, "one more outage could shed load"),
                    ("At risk", wellBeing.AtRisk, "load is being shed"),
                ],
                ["State", "Probability", "Hours a year", "Meaning"],
                state =>
                    [state.Name, Figures.Format(state.Share), Figures.Format(Times(state.Share, hours)), state.Meaning]
            )
        );

    private static Estimate Times(Estimate share, double hours) =>
        new(share.Value * hours, share.StandardError * hours) { UpperBound = share.UpperBound * hours };
}
