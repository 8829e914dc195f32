using Reliability.Reports.PlainText;
using Reliability.Studies.Results;

namespace Reliability.Reports.Adequacy.Content;

/// <summary>The words and tables on curtailment that the report and the terminal summary share.</summary>
internal static class CurtailmentTables
{
    public static string Answer(CurtailmentResult result) =>
        result.Total.HoursPerYear.Value > 0
            ? $"About {Prose.Number(result.Total.EnergyMwhPerYear.Value)} MWh a year is curtailed, over {Prose.Count(result.Total.HoursPerYear.Value, "hour")}."
            : $"No curtailment was seen in {Prose.Count(result.Years, "simulated year", 9)}.";

    public static TextTable Causes(CurtailmentResult result) =>
        Spells(
            "Curtailed by",
            CurtailmentRows
                .Of(result)
                .Where(row => row.Spells.HoursPerYear.Value > 0 || row.Key == "total")
                .Select(row => (row.Name, row.Spells))
        );

    public static TextTable Insecure(CurtailmentResult result) =>
        Spells("Must-run units", result.Insecure is { } spells ? [("Short of their minimum", spells)] : []) with
        {
            Bars = [],
        };

    public static TextTable Circuits(IEnumerable<CurtailingCircuit> circuits) =>
        TextTable.Of(
            circuits,
            ["Circuit responsible", "Energy (MWh/yr)", "Time (h/yr)"],
            circuit => [circuit.Branch, Figures.Format(circuit.EnergyMwhPerYear), Figures.Format(circuit.HoursPerYear)],
            circuit => circuit.EnergyMwhPerYear.Value
        );

    private static TextTable Spells(string heading, IEnumerable<(string Name, SpellIndices Spells)> rows) =>
        TextTable.Of(
            rows,
            [heading, "Energy (MWh/yr)", "Time (h/yr)", "Events (/yr)", "Duration (h)"],
            row =>
                [
                    row.Name,
                    .. new[]
                    {
                        row.Spells.EnergyMwhPerYear,
                        row.Spells.HoursPerYear,
                        row.Spells.EventsPerYear,
                        row.Spells.DurationHours,
                    }.Select(Figures.Format),
                ],
            row => row.Spells.EnergyMwhPerYear.Value
        );
}
