using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>What each emission cap costs in unserved energy.</summary>
internal static class EmissionSection
{
    private const double OnePerCent = 0.01;

    public static Section? Of(StudyResult result)
    {
        if (result.System is not { EmissionCaps: > 0 } system)
            return null;

        string caps = Prose.Count(system.EmissionCaps, "hourly cap");
        return new(
            "Emission caps",
            Paragraph($"Every figure in this report keeps within {caps}: load is shed before one is broken."),
            Savings(result)
        );
    }

    private static Html Savings(StudyResult result)
    {
        if (result.CapSensitivities is not { } caps)
            return NotAsked("--sensitivities", "what each cap costs in unserved energy");

        TextTable table = TextTable
            .Of(caps)
            .Column("Plant", cap => cap.Plant)
            .Column("Pollutant", cap => cap.Pollutant)
            .Column("Cap an hour", cap => Prose.ExactNumber(cap.CapPerHour))
            .Column("EENS saved by 1 % more (MWh/yr)", cap => SavingText(cap, result))
            .Bars(cap => EensSaved(cap, result).Value)
            .Build();
        return HtmlTable.Folding(table);
    }

    private static string SavingText(CapSensitivity cap, StudyResult result) =>
        cap.EpnsMwPerCap.Value == 0 ? "never seen to bind" : Figures.Format(EensSaved(cap, result));

    private static Estimate EensSaved(CapSensitivity cap, StudyResult result)
    {
        double slopeToEens = OnePerCent * cap.CapPerHour * result.HoursPerYear;
        return new(-slopeToEens * cap.EpnsMwPerCap.Value, slopeToEens * cap.EpnsMwPerCap.StandardError);
    }
}
