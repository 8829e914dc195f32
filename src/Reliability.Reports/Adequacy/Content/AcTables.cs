using Reliability.Reports.PlainText;
using Reliability.Studies.Settings;

namespace Reliability.Reports.Adequacy.Content;

/// <summary>The tables of an AC result, which the report and the terminal summary share. They leave out figures within their error of 0.</summary>
internal static class AcTables
{
    public static TextTable Support(AcResult ac, StudyResult result) =>
        TextTable.Of(
            ac.Support.Select(place => (place, Saved: Saving(place.EpnsMwPerMvar, result)))
                .Where(row => row.Saved.IsClearlyOver(0)),
            ["Reactive support", "EENS saved (MWh/yr per Mvar)"],
            row =>
                [$"{(row.place.Absorbs ? "reactor" : "capacitor")} at bus {row.place.Bus}", Figures.Format(row.Saved)],
            row => row.Saved.Value
        );

    public static TextTable VoltageLimits(AcResult ac, StudyResult result) =>
        Limits(ac, result, AcLimit.MinVoltage, AcLimit.MaxVoltage, (0.01, "0.01 pu"));

    public static TextTable ReactiveLimits(AcResult ac, StudyResult result) =>
        Limits(ac, result, AcLimit.MinReactive, AcLimit.MaxReactive, (1, "Mvar"));

    public static TextTable Disconnected(AcResult ac, StudyResult result) =>
        RiskTables.Parts(
            "No AC solution",
            ac.Unsolvable.Buses.Select(bus => bus with { Name = $"bus {bus.Name} disconnected" }),
            result
        );

    private static TextTable Limits(
        AcResult ac,
        StudyResult result,
        AcLimit least,
        AcLimit most,
        (double Size, string Name) step
    ) =>
        TextTable.Of(
            ac.Limits.Where(row => (row.Limit == least || row.Limit == most) && row.EensMwhPerYear.IsClearlyOver(0)),
            ["Limit", "Share of LOLE", "Share of EENS", $"EENS saved (MWh/yr per {step.Name})"],
            row =>
                [
                    $"{EnumNames.Of(row.Limit)} at bus {row.Bus}",
                    Prose.Share(row.LoleHoursPerYear.Value, result.Indices.LoleHoursPerYear.Value),
                    Prose.Share(row.EensMwhPerYear.Value, result.Indices.EensMwhPerYear.Value),
                    Figures.Format(Saving(row.EpnsMwPerLimit, result, step.Size)),
                ],
            row => row.EensMwhPerYear.Value
        );

    private static Estimate Saving(Estimate slope, StudyResult result, double step = 1) =>
        new(Math.Abs(slope.Value) * step * result.HoursPerYear, slope.StandardError * step * result.HoursPerYear);
}
