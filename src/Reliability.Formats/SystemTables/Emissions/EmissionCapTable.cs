using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Emissions;

/// <summary>The most that each plant may emit of a pollutant in an hour.</summary>
internal static class EmissionCapTable
{
    private static readonly Column Plant = new("plant", IsText: true);

    public static TableSchema Schema { get; } =
        new("emission_caps", Plant, EmissionTable.Pollutant, EmissionTable.PerHour);

    /// <summary>Adds the caps to a system whose units have their curves and series.</summary>
    public static PowerSystem Apply(IReadOnlyList<Row> rows, PowerSystem system, Findings findings)
    {
        ILookup<string, Generator> plants = system.Generators.ToLookup(unit => unit.Plant ?? unit.Id);
        OrderedDictionary<(string, string), EmissionCap> caps = [];
        foreach (Row row in rows)
        {
            if (
                (
                    row.Text(Plant),
                    row.Text(EmissionTable.Pollutant),
                    row.Number(EmissionTable.PerHour, 0, InputLimits.MostPerHour)
                )
                is not
                (string plant, string pollutant, double perHour)
            )
                continue;

            Generator[] units = [.. plants[plant]];
            string[] silent =
            [
                .. units
                    .Where(unit => unit.Emissions.All(point => point.Pollutant != pollutant))
                    .Select(unit => unit.Id),
            ];
            if (Fault(plant, units, system) is string fault)
                row.Reject(Plant, fault);
            else if (silent.Length == units.Length)
                row.Reject(
                    EmissionTable.Pollutant,
                    $"no unit of the plant {Spelling.Quote(plant)} has a curve for {Spelling.Quote(pollutant)}. Give one in the table emissions, with the columns id, pollutant, output_mw and per_hour."
                );
            else if (!caps.TryAdd((plant, pollutant), new(plant, pollutant, perHour)))
                row.Reject(
                    EmissionTable.Pollutant,
                    $"the plant {Spelling.Quote(plant)} already has a cap on {Spelling.Quote(pollutant)}."
                );
            else if (silent.Length > 0)
                row.Warn(
                    EmissionTable.Pollutant,
                    $"these units have no curve for {pollutant}, and are taken to emit none: {Spelling.Some(silent, 5)}."
                );
        }
        if (rows.Count == 0 && system.Generators.Any(unit => !unit.Emissions.IsEmpty))
            findings.Warn(default, "The emission curves have no effect, since there is no table emission_caps.");
        return system with { EmissionCaps = [.. caps.Values] };
    }

    private static string? Fault(string plant, Generator[] units, PowerSystem system) =>
        units switch
        {
            [] when system.Generators.FirstOrDefault(unit => unit.Id == plant) is { Plant: string own } =>
                $"unit {plant} is in the plant {Spelling.Quote(own)}, so cap that.",
            [] => $"no unit has the id {Spelling.Quote(plant)}, or has it in the column plant of the table emissions.",
            _ when Array.Find(units, unit => unit.Bus != units[0].Bus) is { } apart =>
                $"a capped plant stands at one bus, but unit {units[0].Id} is at {units[0].Bus} and unit {apart.Id} at {apart.Bus}.",
            _ when Array.Find(units, unit => unit.Series is not null) is { } variable =>
                $"unit {variable.Id} follows a series, so it cannot be capped.",
            _ when units.Sum(unit => unit.Count) > EmissionCap.MostUnits =>
                $"the plant {Spelling.Quote(plant)} has more than the limit of {EmissionCap.MostUnits} units under one cap.",
            _ => null,
        };
}
