using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.Tables;
using static System.FormattableString;

namespace Reliability.Formats.SystemTables.Operating;

/// <summary>
/// How units are run: as columns of the generators, or as a table of its own for the units of a network file.
/// </summary>
internal static class OperatingTable
{
    private const double MostCost = 1e12;

    private static readonly Column Priority = new("priority", ColumnUse.Optional);
    private static readonly Column MinOutput = new("min_mw", ColumnUse.Optional);
    private static readonly Column Ramp = new("ramp_mw_per_min", ColumnUse.Optional);
    private static readonly Column Trips = new("trips_per_year", ColumnUse.Optional);
    private static readonly Column FixedCost = new("cost_per_h", ColumnUse.Optional);
    private static readonly Column LinearCost = new("cost_per_mwh", ColumnUse.Optional);
    private static readonly Column SquareCost = new("cost_per_mw2h", ColumnUse.Optional);
    private static readonly Column Output = new("output_mw", ColumnUse.Optional);

    public static Column[] Columns { get; } =
    [Priority, MinOutput, Ramp, Trips, FixedCost, LinearCost, SquareCost, Output];

    public static TableSchema Schema { get; } = new("operating", [Inventory.Id, .. Columns]);

    /// <summary>The cells that read back as these data; null for an empty one.</summary>
    public static IEnumerable<(Column Column, double? Value)> Cells(OperatingData? data) =>
        [
            (Priority, data?.Priority),
            (MinOutput, data?.MinMw),
            (Ramp, data?.RampMwPerMinute),
            (Trips, data?.TripsPerYear),
            (FixedCost, data?.Cost?.PerHour),
            (LinearCost, data?.Cost?.PerMwh),
            (SquareCost, data?.Cost?.PerMw2Hour),
            (Output, data?.OutputMw),
        ];

    public static PowerSystem Apply(IReadOnlyList<Row> rows, PowerSystem system, Inventory inventory)
    {
        ILookup<string?, Row> rowsByUnit = inventory.RowsByUnit(rows);
        IEnumerable<Generator> units = system.Generators.Select(unit => rowsByUnit[unit.Id].Aggregate(unit, Add));
        return system with { Generators = [.. units] };
    }

    /// <summary>The unit with whatever operating data a row has.</summary>
    public static Generator Add(Generator unit, Row row)
    {
        if (!Columns.Any(row.Has))
            return unit;
        if (unit.Operating is not null)
            row.Reject($"unit {unit.Id} already has operating data, in the table generators or in an earlier row.");

        OperatingData data = new()
        {
            Priority = row.WholeNumber(Priority),
            MinMw = row.Number(MinOutput, 0, InputLimits.MostMw) ?? 0,
            RampMwPerMinute = row.Number(Ramp, 0, InputLimits.MostMw),
            TripsPerYear = row.Number(Trips, 0, InputLimits.MostFactor),
            Cost = ReadCost(row),
            OutputMw = row.Number(Output, 0, InputLimits.MostMw),
        };
        CheckOutputs(unit, data, row);
        return unit with { Operating = data };
    }

    /// <summary>Any one term of the cost makes the linear one necessary.</summary>
    private static CostCurve? ReadCost(Row row)
    {
        bool hasAnyTerm = row.Has(FixedCost) || row.Has(LinearCost) || row.Has(SquareCost);
        if (!hasAnyTerm || !row.Require(LinearCost))
            return null;
        return new CostCurve(
            PerHour: row.Number(FixedCost, -MostCost, MostCost) ?? 0,
            PerMwh: row.Number(LinearCost, -MostCost, MostCost) ?? 0,
            PerMw2Hour: row.Number(SquareCost, 0, MostCost) ?? 0
        );
    }

    private static void CheckOutputs(Generator unit, OperatingData data, Row row)
    {
        if (data.MinMw > unit.CapacityMw)
        {
            string capacity = Invariant($"the {unit.CapacityMw} MW of unit {unit.Id}");
            row.Reject(MinOutput, $"{row.RawText(MinOutput)} is more than {capacity}.");
        }
        else if (data.OutputMw < data.MinMw || data.OutputMw > unit.CapacityMw)
        {
            string range = Invariant($"between {data.MinMw} and {unit.CapacityMw} MW");
            row.Reject(
                Output,
                $"unit {unit.Id} runs {range}, not at {row.RawText(Output)}. "
                    + "For a unit that is off, leave the cell empty."
            );
        }
    }
}
