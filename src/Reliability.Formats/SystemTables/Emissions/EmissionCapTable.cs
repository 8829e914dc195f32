using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;
using Reliability.Studies.Settings;

namespace Reliability.Formats.SystemTables.Emissions;

/// <summary>The most that each plant may emit of a pollutant in an hour.</summary>
internal static class EmissionCapTable
{
    private static readonly Column Plant = new("plant", IsText: true);
    private static readonly Column Pollutant = EmissionTable.Pollutant;
    private static readonly Column PerHour = EmissionTable.PerHour;

    public static TableSchema Schema { get; } = new("emission_caps", Plant, Pollutant, PerHour);

    /// <summary>Adds the caps to a system whose units have their curves and series.</summary>
    public static PowerSystem Apply(IReadOnlyList<Row> rows, PowerSystem system, Findings findings)
    {
        // A unit that is in no plant is a plant by itself.
        ILookup<string, Generator> unitsByPlant = system.Generators.ToLookup(unit => unit.Plant ?? unit.Id);
        OrderedDictionary<(string Plant, string Pollutant), EmissionCap> caps = [];
        foreach (Row row in rows)
        {
            if (Read(row) is not { } cap)
                continue;

            Generator[] units = [.. unitsByPlant[cap.Plant]];
            if (PlantFault(cap.Plant, units, system) is { } fault)
                row.Reject(Plant, fault);
            else if (!units.Any(unit => HasCurve(unit, cap.Pollutant)))
                RejectWithoutCurves(row, cap);
            else if (!caps.TryAdd((cap.Plant, cap.Pollutant), cap))
                RejectSecondCap(row, cap);
            else
                WarnOfUnitsWithoutCurve(row, cap.Pollutant, units);
        }

        if (rows.Count == 0 && system.Generators.Any(unit => !unit.Emissions.IsEmpty))
            findings.Warn(default, "The emission curves have no effect, since there is no table emission_caps.");
        return system with { EmissionCaps = [.. caps.Values] };
    }

    private static EmissionCap? Read(Row row)
    {
        string? plant = row.Text(Plant);
        string? pollutant = row.Text(Pollutant);
        double? perHour = row.Number(PerHour, 0, InputLimits.MostPerHour);
        if (plant is null || pollutant is null || perHour is null)
            return null;
        return new EmissionCap(plant, pollutant, perHour.Value);
    }

    /// <summary>Why a plant of these units cannot be capped; null if it can.</summary>
    private static string? PlantFault(string plant, Generator[] units, PowerSystem system)
    {
        if (units.Length == 0)
        {
            string? plantOfUnit = system.Generators.FirstOrDefault(unit => unit.Id == plant)?.Plant;
            return plantOfUnit is null
                ? $"no unit has the id {Spelling.Quote(plant)}, or has it in the column plant of the table emissions."
                : $"unit {plant} is in the plant {Spelling.Quote(plantOfUnit)}, so cap that.";
        }

        Generator first = units[0];
        if (Array.Find(units, unit => unit.Bus != first.Bus) is { } apart)
        {
            return "a capped plant stands at one bus, "
                + $"but unit {first.Id} is at {first.Bus} and unit {apart.Id} at {apart.Bus}.";
        }
        if (Array.Find(units, unit => unit.Series is not null) is { } variable)
            return $"unit {variable.Id} follows a series, so it cannot be capped.";
        if (units.Sum(unit => unit.Count) > EmissionCap.MostUnits)
        {
            string limit = $"the limit of {EmissionCap.MostUnits} units under one cap";
            return $"the plant {Spelling.Quote(plant)} has more than {limit}.";
        }
        return null;
    }

    private static bool HasCurve(Generator unit, string pollutant) =>
        unit.Emissions.Any(point => point.Pollutant == pollutant);

    private static void RejectWithoutCurves(Row row, EmissionCap cap) =>
        row.Reject(
            Pollutant,
            $"no unit of the plant {Spelling.Quote(cap.Plant)} has a curve for {Spelling.Quote(cap.Pollutant)}. "
                + "Give one in the table emissions, with the columns id, pollutant, output_mw and per_hour."
        );

    private static void RejectSecondCap(Row row, EmissionCap cap) =>
        row.Reject(
            Pollutant,
            $"the plant {Spelling.Quote(cap.Plant)} already has a cap on {Spelling.Quote(cap.Pollutant)}."
        );

    private static void WarnOfUnitsWithoutCurve(Row row, string pollutant, Generator[] units)
    {
        string[] ids = [.. units.Where(unit => !HasCurve(unit, pollutant)).Select(unit => unit.Id)];
        if (ids.Length == 0)
            return;
        row.Warn(
            Pollutant,
            $"these units have no curve for {pollutant}, and are taken to emit none: {NameLists.FirstFew(ids)}."
        );
    }
}
