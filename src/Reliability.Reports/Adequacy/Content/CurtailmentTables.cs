using Reliability.Reports.PlainText;
using Reliability.Studies.Results;

namespace Reliability.Reports.Adequacy.Content;

/// <summary>The tables on curtailment, which the report and the terminal summary share.</summary>
internal static class CurtailmentTables
{
    /// <summary>The total, and each cause that was seen.</summary>
    public static TextTable Causes(CurtailmentResult curtailment)
    {
        IEnumerable<(string Name, SpellIndices Spells)> rows = CurtailmentRows
            .Of(curtailment)
            .Where(row => row.Key == "total" || row.Spells.HoursPerYear.Value > 0)
            .Select(row => (row.Name, row.Spells));
        return SpellColumns("Curtailed by", rows).Bars(row => row.Spells.EnergyMwhPerYear.Value).Build();
    }

    /// <summary>The spells in which the must-run units in service cannot give their minimum.</summary>
    public static TextTable Insecure(CurtailmentResult curtailment)
    {
        if (curtailment.Insecure is not { } spells)
            return TextTable.Empty;

        return SpellColumns("Must-run units", [("Short of their minimum", spells)]).Build();
    }

    public static TextTable Circuits(IEnumerable<CurtailingCircuit> circuits) =>
        TextTable
            .Of(circuits)
            .Column("Circuit responsible", circuit => circuit.Branch)
            .Column("Energy (MWh/yr)", circuit => circuit.EnergyMwhPerYear)
            .Column("Time (h/yr)", circuit => circuit.HoursPerYear)
            .Bars(circuit => circuit.EnergyMwhPerYear.Value)
            .Build();

    private static TableBuilder<(string Name, SpellIndices Spells)> SpellColumns(
        string heading,
        IEnumerable<(string Name, SpellIndices Spells)> rows
    ) =>
        TextTable
            .Of(rows)
            .Column(heading, row => row.Name)
            .Column("Energy (MWh/yr)", row => row.Spells.EnergyMwhPerYear)
            .Column("Time (h/yr)", row => row.Spells.HoursPerYear)
            .Column("Events (/yr)", row => row.Spells.EventsPerYear)
            .Column("Duration (h)", row => row.Spells.DurationHours);
}
