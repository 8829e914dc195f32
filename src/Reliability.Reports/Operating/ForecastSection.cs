using Reliability.Reports.Charts;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static System.FormattableString;
using static Reliability.Reports.Operating.OperatingNumbers;

namespace Reliability.Reports.Operating;

/// <summary>The schedule and the risk in each hour of a forecast.</summary>
internal static class ForecastSection
{
    private const int CgrrDigits = 4;

    public static OperatingSection? Of(OperatingRiskResult result)
    {
        if (result.Hours.Count <= 1)
            return null;

        return new("Hour by hour")
        {
            Charts = () => [RiskChart(result), CapacityChart(result.Hours)],
            Table = Table(result.Hours),
            HasTableInTerminal = result.Hours.Count <= OperatingSection.MostRowsShown,
            Note = "Each hour is scheduled on its own, with no regard to the one before.",
        };
    }

    private static TextTable Table(IReadOnlyList<OperatingHour> hours) =>
        TextTable
            .Of(hours)
            .OptionalColumn("Hour", hour => Invariant($"{hour.Hour}"))
            .Column("Load MW", hour => Mw(hour.LoadMw))
            .OptionalColumn("Wind MW", hour => hour.Wind is null ? "" : Mw(hour.Wind.OutputMw))
            .Column("Units", hour => Invariant($"{hour.CommittedUnits}"))
            .Column("Margin MW", hour => Mw(hour.RegulatingMarginMw))
            .Column("CGRR", hour => Prose.Number(hour.Cgrr, CgrrDigits))
            .OptionalColumn("Its error", hour => NumberOrBlank(hour.Wind?.CgrrStandardError))
            .Column("Commitment risk", hour => Prose.Number(hour.UnitCommitmentRisk))
            .OptionalColumn("Cost", hour => Cost(hour.CostPerHour))
            .OptionalColumn("Extra cost", hour => Cost(hour.ExtraCostPerHour))
            .OptionalColumn("Security", hour => NumberOrBlank(hour.Security?.Risk.High))
            .Build();

    private static string NumberOrBlank(double? value) => value is null ? "" : Prose.Number(value.Value);

    private static Html RiskChart(OperatingRiskResult result)
    {
        double? limit = result.Riskiest.MeetsCgrrLimit is null ? null : result.CgrrLimit;
        bool hasBand = result.Hours.Any(hour => hour.Wind?.CgrrStandardError > 0);
        string caption = Prose.Sentences(
            hasBand
                ? "The band is the 95 % interval that the length of the wind series allows."
                : "The risk in each hour.",
            limit is null ? "" : "The dashed line is the limit."
        );

        Curve curve = new([.. result.Hours.Select(RiskPoint)]);
        LineChart chart = new("Hour", "CGRR") { StartsAtZero = true, DashedLevel = limit };
        return chart.Draw(caption, curve);
    }

    private static CurvePoint RiskPoint(OperatingHour hour) =>
        CurvePoint.Estimated(hour.Hour!.Value, EstimatedCgrr(hour));

    private static Html CapacityChart(IReadOnlyList<OperatingHour> hours)
    {
        LineChart chart = new("Hour", "MW") { StartsAtZero = true };
        return chart.Draw(
            "What the units carry, and what they can add.",
            ByHour("Committed", hour => hour.CommittedMw),
            ByHour("Load less wind", hour => hour.LoadMw - (hour.Wind?.OutputMw ?? 0)),
            ByHour("Regulating margin", hour => hour.RegulatingMarginMw)
        );

        Curve ByHour(string name, Func<OperatingHour, double> mw) =>
            new([.. hours.Select(hour => CurvePoint.Exact(hour.Hour!.Value, mw(hour)))], name);
    }
}
