using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;
using static System.FormattableString;

namespace Reliability.Formats.SystemTables.Outages;

/// <summary>The states in which units run with part of their capacity, one a row.</summary>
internal static class DerateTable
{
    private static readonly Column Lost = new("lost_mw");
    private static readonly Column Probability = new("probability") { Unit = Units.PerUnit };
    private static readonly Column Repair = new("mttr_h") { Alias = "repairh", OtherHeadings = "mttr repair_time" };

    public static TableSchema Schema { get; } = new("derates", Inventory.Id, Lost, Probability, Repair);

    /// <summary>Adds the states to a system whose units have their full outages.</summary>
    public static PowerSystem Apply(IReadOnlyList<Row> rows, PowerSystem system, Inventory inventory)
    {
        ILookup<string?, Row> rowsByUnit = inventory.RowsByUnit(rows);
        return system with { Generators = [.. system.Generators.Select(unit => AddAll(unit, rowsByUnit[unit.Id]))] };
    }

    private static Generator AddAll(Generator unit, IEnumerable<Row> rows)
    {
        // One row past the limit is enough to report it.
        foreach (Row row in rows.Take(Derate.MostPerUnit + 1))
        {
            if (Read(row) is { } derate && CheckAgainst(unit, derate, row))
                unit = unit with { Derates = unit.Derates.Add(derate) };
        }
        return unit;
    }

    /// <summary>Null for a state that never occurs, and once a problem is reported.</summary>
    private static Derate? Read(Row row)
    {
        double? lostMw = row.Number(Lost, 0);
        double? probability = row.Number(Probability, 0, 1);
        double? repairHours = row.Number(Repair, InputLimits.LeastMeanHours, InputLimits.MostMeanHours);
        if (lostMw is null || probability is null or 0 || repairHours is null)
            return null;
        return new Derate(lostMw.Value, probability.Value, repairHours.Value);
    }

    /// <summary>Whether the unit can have this state beside those it has. If not, the reason is reported.</summary>
    private static bool CheckAgainst(Generator unit, Derate derate, Row row)
    {
        double unavailability = unit.Outage?.Unavailability ?? 0;
        double outOrDerated = unavailability + unit.Derates.Sum(other => other.Probability) + derate.Probability;

        if (derate.LostMw == 0 || derate.LostMw >= unit.CapacityMw)
        {
            string capacity = Invariant($"the {unit.CapacityMw} MW of unit {unit.Id}");
            return Refuse(Lost, $"a derated state loses more than 0 and less than {capacity}.");
        }
        if (outOrDerated >= 1)
        {
            string probability = Invariant($"probability {outOrDerated:G4}");
            return Refuse(
                Probability,
                $"unit {unit.Id} would be out or derated with {probability}, which is not under 1."
            );
        }
        if (derate.RepairHours / derate.Probability > InputLimits.MostMeanHours)
            return Refuse(
                Probability,
                $"{row.RawText(Probability)} is too small. For a state that never occurs, give 0."
            );
        if (unit.Derates.Length == Derate.MostPerUnit)
        {
            row.Reject($"unit {unit.Id} has more than the limit of {Derate.MostPerUnit} derated states.");
            return false;
        }
        if (unit.Derates.Any(other => other.LostMw == derate.LostMw))
            return Refuse(Lost, $"unit {unit.Id} already has a state that loses {row.RawText(Lost)} MW.");
        return true;

        bool Refuse(Column column, string cause)
        {
            row.Reject(column, cause);
            return false;
        }
    }
}
