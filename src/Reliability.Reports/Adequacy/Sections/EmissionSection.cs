using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>What each emission cap costs in unserved energy.</summary>
internal static class EmissionSection
{
    public static Section? Of(StudyResult result) =>
        result.System is not { EmissionCaps: > 0 and int count }
            ? null
            : new(
                "Emission caps",
                Paragraph(
                    $"Every figure in this report keeps within {Prose.Count(count, "hourly cap", 9)}: load is shed before one is broken."
                ),
                result.CapSensitivities is not { } caps
                    ? NotAsked("--sensitivities", "what each cap costs in unserved energy")
                    : Ranking(
                        TextTable.Of(
                            caps,
                            ["Plant", "Pollutant", "Cap an hour", "EENS saved by 1 % more (MWh/yr)"],
                            cap =>
                                [
                                    cap.Plant,
                                    cap.Pollutant,
                                    Prose.Number(cap.CapPerHour, 6),
                                    cap.EpnsMwPerCap.Value == 0
                                        ? "never seen to bind"
                                        : Figures.Format(Saved(cap, result)),
                                ],
                            cap => Saved(cap, result).Value
                        )
                    )
            );

    private static Estimate Saved(CapSensitivity cap, StudyResult result)
    {
        double scale = 0.01 * cap.CapPerHour * result.HoursPerYear;
        return new(-scale * cap.EpnsMwPerCap.Value, scale * cap.EpnsMwPerCap.StandardError);
    }
}
