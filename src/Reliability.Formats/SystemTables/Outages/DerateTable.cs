using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.Tables;
using static System.FormattableString;

namespace Reliability.Formats.SystemTables.Outages;

/// <summary>The states in which units run with part of their capacity, one a row.</summary>
internal static class DerateTable
{
    private static readonly Column Lost = new("lost_mw");
    private static readonly Column Probability = new("probability");
    private static readonly Column Repair = new("mttr_h") { Alias = "repairh" };

    public static TableSchema Schema { get; } = new("derates", Inventory.Id, Lost, Probability, Repair);

    /// <summary>Adds the states to a system whose units have their full outages.</summary>
    public static PowerSystem Apply(IReadOnlyList<Row> rows, PowerSystem system, Inventory inventory)
    {
        ILookup<string?, Row> rowsByUnit = rows.ToLookup(row => inventory.Find(row, EquipmentKind.Generator)?.Id);
        return system with
        {
            Generators =
            [
                .. system.Generators.Select(unit =>
                    rowsByUnit[unit.Id].Take(Derate.MostPerUnit + 1).Aggregate(unit, Add)
                ),
            ],
        };
    }

    private static Generator Add(Generator unit, Row row)
    {
        double?[] numbers =
        [
            row.Number(Lost, 0),
            row.Number(Probability, 0, 1),
            row.Number(Repair, InputLimits.LeastMeanHours, InputLimits.MostMeanHours),
        ];
        if (numbers is not [double lostMw, > 0 and double probability, double repairHours])
            return unit;

        double notWhole =
            (unit.Outage?.Unavailability ?? 0) + unit.Derates.Sum(derate => derate.Probability) + probability;
        if (lostMw == 0 || lostMw >= unit.CapacityMw)
            row.Reject(
                Lost,
                Invariant(
                    $"a derated state loses more than 0 and less than the {unit.CapacityMw} MW of unit {unit.Id}."
                )
            );
        else if (notWhole >= 1)
            row.Reject(
                Probability,
                Invariant(
                    $"unit {unit.Id} would be out or derated with probability {notWhole:G4}, which is not under 1."
                )
            );
        else if (repairHours / probability > InputLimits.MostMeanHours)
            row.Reject(Probability, $"{row.Raw(Probability)} is too small. For a state that never occurs, give 0.");
        else if (unit.Derates.Length == Derate.MostPerUnit)
            row.Reject($"unit {unit.Id} has more than the limit of {Derate.MostPerUnit} derated states.");
        else if (unit.Derates.Any(derate => derate.LostMw == lostMw))
            row.Reject(Lost, $"unit {unit.Id} already has a state that loses {row.Raw(Lost)} MW.");
        else
            return unit with { Derates = unit.Derates.Add(new(lostMw, probability, repairHours)) };
        return unit;
    }
}
