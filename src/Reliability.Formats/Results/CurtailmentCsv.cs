using Reliability.Studies.Results;
using static Reliability.Formats.Tables.CsvText;

namespace Reliability.Formats.Results;

/// <summary>Curtailment as CSV. Each is null if the result does not have it.</summary>
internal static class CurtailmentCsv
{
    private static readonly (string Column, Func<SpellIndices, Estimate> Of)[] Columns =
    [
        ("probability", spells => spells.Probability),
        ("hours_per_year", spells => spells.HoursPerYear),
        ("energy_mwh_per_year", spells => spells.EnergyMwhPerYear),
        ("mean_mw", spells => spells.MeanMw),
        ("events_per_year", spells => spells.EventsPerYear),
        ("duration_hours", spells => spells.DurationHours),
    ];

    public static string? Causes(StudyResult result) =>
        result.Curtailment is not { } found
            ? null
            : Table(
                ["cause", .. Columns.SelectMany(column => WithError(column.Column))],
                CurtailmentRows
                    .Of(found)
                    .Select(row => Row(row.Key, row.Spells))
                    .Concat(found.Insecure is { } insecure ? [Row("insecure", insecure)] : [])
            );

    public static string? Circuits(StudyResult result) =>
        result.Curtailment is not { } found
            ? null
            : Table(
                ["branch", .. WithError("hours_per_year"), .. WithError("energy_mwh_per_year")],
                found.Circuits.Select(
                    IEnumerable<string> (circuit) =>
                        [
                            Literal(circuit.Branch),
                            .. WithError(circuit.HoursPerYear),
                            .. WithError(circuit.EnergyMwhPerYear),
                        ]
                )
            );

    private static IEnumerable<string> Row(string key, SpellIndices spells) =>
        [key, .. Columns.SelectMany(column => WithError(column.Of(spells)))];
}
