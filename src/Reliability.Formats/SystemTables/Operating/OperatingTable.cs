using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.Tables;
using static System.FormattableString;

namespace Reliability.Formats.SystemTables.Operating;

/// <summary>How units are run: as columns of the generators, or as a table of its own for the units of a network file.</summary>
internal static class OperatingTable
{
    private const double MostCost = 1e12;

    private static readonly Column Priority = new("priority", ColumnUse.Optional);
    private static readonly Column Min = new("min_mw", ColumnUse.Optional);
    private static readonly Column Ramp = new("ramp_mw_per_min", ColumnUse.Optional);
    private static readonly Column Trips = new("trips_per_year", ColumnUse.Optional);
    private static readonly Column FixedCost = new("cost_per_h", ColumnUse.Optional);
    private static readonly Column LinearCost = new("cost_per_mwh", ColumnUse.Optional);
    private static readonly Column SquareCost = new("cost_per_mw2h", ColumnUse.Optional);
    private static readonly Column Output = new("output_mw", ColumnUse.Optional);

    public static Column[] Columns { get; } = [Priority, Min, Ramp, Trips, FixedCost, LinearCost, SquareCost, Output];

    public static TableSchema Schema { get; } = new("operating", [Inventory.Id, .. Columns]);

    /// <summary>The cells that read back as these data, in the order of <see cref="Columns"/>.</summary>
    public static double?[] Cells(OperatingData? data) =>
        [
            data?.Priority,
            data?.MinMw,
            data?.RampMwPerMinute,
            data?.TripsPerYear,
            data?.Cost?.PerHour,
            data?.Cost?.PerMwh,
            data?.Cost?.PerMw2Hour,
            data?.OutputMw,
        ];

    public static PowerSystem Apply(IReadOnlyList<Row> rows, PowerSystem system, Inventory inventory)
    {
        ILookup<string?, Row> rowsByUnit = rows.ToLookup(row => inventory.Find(row, EquipmentKind.Generator)?.Id);
        return system with
        {
            Generators = [.. system.Generators.Select(unit => rowsByUnit[unit.Id].Aggregate(unit, Add))],
        };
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
            MinMw = row.Number(Min, 0, InputLimits.MostMw) ?? 0,
            RampMwPerMinute = row.Number(Ramp, 0, InputLimits.MostMw),
            TripsPerYear = row.Number(Trips, 0, InputLimits.MostFactor),
            Cost = ReadCost(row),
            OutputMw = row.Number(Output, 0, InputLimits.MostMw),
        };
        if (data.MinMw > unit.CapacityMw)
            row.Reject(Min, Invariant($"{row.Raw(Min)} is more than the {unit.CapacityMw} MW of unit {unit.Id}."));
        else if (data.OutputMw < data.MinMw || data.OutputMw > unit.CapacityMw)
            row.Reject(
                Output,
                Invariant(
                    $"unit {unit.Id} runs between {data.MinMw} and {unit.CapacityMw} MW, not at {row.Raw(Output)}. For a unit that is off, leave the cell empty."
                )
            );
        return unit with { Operating = data };
    }

    /// <summary>Operating risk needs no outage data for a unit with a trip rate or a series, and none for the network unless it tests security.</summary>
    public static SystemNotes WithNeededOutages(SystemNotes notes, PowerSystem system, StudySettings settings)
    {
        HashSet<string> spared =
        [
            .. system
                .Generators.Where(unit => unit.Series is not null || unit.Operating?.TripsPerYear is not null)
                .Select(unit => unit.Id),
        ];
        return settings.Kind != StudyKind.OperatingRisk
            ? notes
            : notes with
            {
                LackingOutages =
                [
                    .. notes.LackingOutages.Where(entry =>
                        entry.Item.Kind == EquipmentKind.Generator
                            ? !spared.Contains(entry.Item.Id)
                            : settings.Security == true
                    ),
                ],
            };
    }

    private static CostCurve? ReadCost(Row row) =>
        (row.Has(FixedCost) || row.Has(LinearCost) || row.Has(SquareCost)) && row.Needs(LinearCost)
            ? new(
                row.Number(FixedCost, -MostCost, MostCost) ?? 0,
                row.Number(LinearCost, -MostCost, MostCost) ?? 0,
                row.Number(SquareCost, 0, MostCost) ?? 0
            )
            : null;
}
