using Reliability.Reports.PlainText;
using Reliability.Studies.Settings;

namespace Reliability.Reports.Adequacy.Content;

/// <summary>
/// The tables of an AC result, which the report and the terminal summary share. They leave out figures that are within
/// their error of 0.
/// </summary>
internal static class AcTables
{
    private static readonly Easing HundredthOfPerUnit = new(0.01, "0.01 pu");
    private static readonly Easing OneMvar = new(1, "Mvar");

    /// <summary>The places at which reactive support would save energy, and the MWh a year for each Mvar.</summary>
    public static IEnumerable<(string Place, Estimate MwhPerYear)> SupportSavings(AcResult ac, StudyResult result)
    {
        foreach (ReactiveSupport support in ac.Support)
        {
            string device = support.Absorbs ? "reactor" : "capacitor";
            Estimate saved = EensSaved(support.EpnsMwPerMvar, OneMvar, result);
            if (saved.IsClearlyOver(0))
                yield return ($"{device} at bus {support.Bus}", saved);
        }
    }

    public static TextTable Support(AcResult ac, StudyResult result) =>
        TextTable
            .Of(SupportSavings(ac, result))
            .Column("Reactive support", saving => saving.Place)
            .Column(OneMvar.Heading, saving => saving.MwhPerYear)
            .Bars(saving => saving.MwhPerYear.Value)
            .Build();

    public static TextTable VoltageLimits(AcResult ac, StudyResult result) =>
        Limits(ac, result, [AcLimit.MinVoltage, AcLimit.MaxVoltage], HundredthOfPerUnit);

    public static TextTable ReactiveLimits(AcResult ac, StudyResult result) =>
        Limits(ac, result, [AcLimit.MinReactive, AcLimit.MaxReactive], OneMvar);

    /// <summary>The buses that were disconnected in states with no AC solution.</summary>
    public static TextTable Disconnected(AcResult ac, StudyResult result) =>
        RiskParts.Table("No AC solution", ac.Unsolvable.Buses.Select(AsDisconnected), result);

    private static RiskPart AsDisconnected(RiskPart bus) => bus with { Name = $"bus {bus.Name} disconnected" };

    private static TextTable Limits(AcResult ac, StudyResult result, AcLimit[] kinds, Easing easing)
    {
        double systemLole = result.Indices.LoleHoursPerYear.Value;
        double systemEens = result.Indices.EensMwhPerYear.Value;
        return TextTable
            .Of(ac.Limits.Where(risk => kinds.Contains(risk.Limit) && risk.EensMwhPerYear.IsClearlyOver(0)))
            .Column("Limit", risk => $"{EnumNames.Of(risk.Limit)} at bus {risk.Bus}")
            .Column("Share of LOLE", risk => Prose.Share(risk.LoleHoursPerYear.Value, systemLole))
            .Column("Share of EENS", risk => Prose.Share(risk.EensMwhPerYear.Value, systemEens))
            .Column(easing.Heading, risk => EensSaved(risk.EpnsMwPerLimit, easing, result))
            .Bars(risk => risk.EensMwhPerYear.Value)
            .Build();
    }

    private static Estimate EensSaved(Estimate epnsSlope, Easing easing, StudyResult result)
    {
        double saved = Math.Abs(epnsSlope.Value) * easing.Size * result.HoursPerYear;
        double error = epnsSlope.StandardError * easing.Size * result.HoursPerYear;
        return new(saved, error);
    }

    /// <summary>The step by which a limit is eased, for which a table gives the saving.</summary>
    private sealed record Easing(double Size, string Name)
    {
        public string Heading => $"EENS saved (MWh/yr per {Name})";
    }
}
