using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables;
using Reliability.Formats.SystemTables.Emissions;
using Reliability.Formats.SystemTables.Equipment;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.SystemTables.Operating;
using Reliability.Formats.SystemTables.Outages;
using Reliability.Formats.SystemTables.Series;
using Reliability.Formats.Tables;
using static Reliability.Formats.Tables.CsvText;

namespace Reliability.Formats.StudyWriting;

/// <summary>A system's equipment as the tables of a study. Optional tables and columns with nothing to say are left out.</summary>
internal sealed class EquipmentTables(PowerSystem system, SystemNotes notes)
{
    private readonly HashSet<EquipmentKey> lacking = [.. notes.LackingOutages.Select(entry => entry.Item)];

    public IEnumerable<OutputTable> All() =>
        new[]
        {
            Buses(),
            Generators(),
            Branches(),
            Links(),
            Stores(),
            TimeLimited(),
            Derates(),
            Maintenance(),
            CommonModes(),
            Forecast(),
            Emissions(),
            EmissionCaps(),
        }.Where(table => SystemReader.Essential.Contains(table.Schema) || table.Lines.Skip(1).Any());

    private OutputTable Buses() =>
        Table(BusTable.Schema, system.Buses, bus =>
            [
                new("bus", bus.Id),
                new("peak_load_mw", Number(bus.PeakLoadMw)),
                new("priority", Number(bus.Priority), Usual: "0"),
                new("area", bus.Area ?? "", Usual: ""),
                new("series", LoadSeries.NameInTable(bus.Series), Usual: HourlyTable.SystemLoad),
                new("kv", notes.BusKv.TryGetValue(bus.Id, out double kv) ? Number(kv) : "", Usual: ""),
                .. Optional(AcColumns.Cells(bus.Ac)),
            ]
        );

    private OutputTable Generators() =>
        Table(GeneratorTable.Schema, system.Generators, unit =>
            [
                new("id", unit.Id),
                new("bus", unit.Bus),
                new("capacity_mw", Number(unit.CapacityMw)),
                new("count", Number(unit.Count), Usual: "1"),
                .. Outage(unit.Outage, new(EquipmentKind.Generator, unit.Id)),
                new("series", unit.Series ?? "", Usual: ""),
                .. OperatingTable.Columns.Zip(OperatingTable.Cells(unit.Operating), (column, value) =>
                    new OutputCell(column.Name, Number(value), Usual: "")
                ),
                .. Optional(AcColumns.Cells(unit.Reactive)),
            ]
        );

    private OutputTable Branches() =>
        Table(BranchTable.Schema, system.Branches, branch =>
            [
                new("id", branch.Id),
                new("from", branch.From),
                new("to", branch.To),
                new("x_pu", Number(branch.ReactancePu)),
                new("rating_mva", double.IsFinite(branch.RatingMw) ? Number(branch.RatingMw) : "0"),
                new("long_term_mva", Emergency(branch.LongTermMw), Usual: ""),
                new("short_term_mva", Emergency(branch.ShortTermMw), Usual: ""),
                .. Outage(branch.Outage, new(EquipmentKind.Branch, branch.Id)),
                new("tap", Number(branch.Tap), Usual: "1"),
                new("shift_deg", Number(branch.ShiftDegrees), Usual: "0"),
                new("type", notes.Transformers.Contains(branch.Id) ? BranchTable.TransformerType : "line"),
                .. Optional(AcColumns.Cells(branch.Ac)),
            ]
        );

    private OutputTable Links() =>
        Table(LinkTable.Schema, system.Links, link =>
            [
                new("id", link.Id),
                new("from", link.From),
                new("to", link.To),
                new("min_mw", Number(link.MinMw)),
                new("max_mw", Number(link.MaxMw)),
                .. Outage(link.Outage, new(EquipmentKind.Link, link.Id)),
            ]
        );

    private OutputTable Stores() =>
        Table(StorageTable.Schema, system.Stores, store =>
            [
                new("id", store.Id),
                new("bus", store.Bus),
                new("discharge_mw", Number(store.DischargeMw)),
                new("charge_mw", Number(store.ChargeMw)),
                new("energy_mwh", Number(store.EnergyMwh)),
                new("efficiency", Number(store.Efficiency)),
                new("initial_charge", Number(store.InitialCharge)),
                .. Outage(store.Outage, null),
            ]
        );

    private OutputTable TimeLimited() =>
        Table(TimeLimitedTable.Schema, system.TimeLimited, resource =>
            [
                new("id", resource.Id),
                new("bus", resource.Bus),
                new("capacity_mw", Number(resource.CapacityMw)),
                new("hours_per_day", Number(resource.HoursPerDay)),
                new("continuous", resource.IsContinuous ? "true" : "false"),
                new("calls_per_day", Number(resource.CallsPerDay), Usual: ""),
                new("calls_per_year", Number(resource.CallsPerYear), Usual: ""),
                .. Outage(resource.Outage, null),
            ]
        );

    private OutputTable Derates() =>
        Table(
            DerateTable.Schema,
            system.Generators.SelectMany(unit => unit.Derates.Select(state => (unit.Id, State: state))),
            row =>
                [
                    new("id", row.Id),
                    new("lost_mw", Number(row.State.LostMw)),
                    new("probability", Number(row.State.Probability)),
                    new("mttr_h", Number(row.State.RepairHours)),
                ]
        );

    private OutputTable Maintenance() =>
        Table(
            MaintenanceTable.Schema,
            system
                .Generators.SelectMany(unit =>
                    unit.Maintenance.Select(hours =>
                        (Item: new EquipmentKey(EquipmentKind.Generator, unit.Id), Hours: hours)
                    )
                )
                .Concat(
                    system.Branches.SelectMany(branch =>
                        branch.Maintenance.Select(hours =>
                            (Item: new EquipmentKey(EquipmentKind.Branch, branch.Id), Hours: hours)
                        )
                    )
                ),
            row =>
                [
                    new("id", row.Item.Id),
                    new("kind", row.Item.KindName),
                    new("first_hour", Number(row.Hours.First + 1)),
                    new("last_hour", Number(row.Hours.First + row.Hours.Count)),
                ]
        );

    private OutputTable CommonModes() =>
        Table(CommonModeTable.Schema, system.CommonModes, mode =>
            [new("id", mode.Id), new("branches", IdColumn.Join(mode.Branches)), .. Outage(mode.Outage, null)]
        );

    private OutputTable Forecast() =>
        Table(ForecastTable.Schema, system.Forecast, hour =>
            [
                new("hour", Number(hour.Hour)),
                new("load_mw", Number(hour.LoadMw)),
                new("wind_mw", Number(hour.WindMw), Usual: ""),
            ]
        );

    private OutputTable Emissions() =>
        Table(
            EmissionTable.Schema,
            system.Generators.SelectMany(unit => unit.Emissions.Select(point => (Unit: unit, Point: point))),
            row =>
                [
                    new("id", row.Unit.Id),
                    new("plant", row.Unit.Plant ?? "", Usual: ""),
                    new("pollutant", row.Point.Pollutant),
                    new("output_mw", Number(row.Point.Mw)),
                    new("per_hour", Number(row.Point.PerHour)),
                ]
        );

    private OutputTable EmissionCaps() =>
        Table(EmissionCapTable.Schema, system.EmissionCaps, cap =>
            [new("plant", cap.Plant), new("pollutant", cap.Pollutant), new("per_hour", Number(cap.PerHour))]
        );

    // These are the two numbers that the model holds, so they read back to the last digit.
    private OutputCell[] Outage(OutageModel? outage, EquipmentKey? item) =>
        item is { } known && lacking.Contains(known)
            ? [new("mttf_h", ""), new("mttr_h", "")]
            : [new("mttf_h", Number(outage?.MttfHours ?? 0)), new("mttr_h", Number(outage?.MttrHours ?? 0))];

    private static IEnumerable<OutputCell> Optional(IEnumerable<(Column Column, double? Value)> cells) =>
        cells.Select(cell => new OutputCell(cell.Column.Name, Number(cell.Value), Usual: ""));

    // In this column 0 means that none is given, so no limit is written as one that no flow reaches.
    private static string Emergency(double? mw) => Number(mw is double.PositiveInfinity ? InputLimits.MostMw : mw);

    private static OutputTable Table<T>(TableSchema schema, IEnumerable<T> items, Func<T, OutputCell[]> fieldsOf)
    {
        OutputCell[][] rows = [.. items.Select(fieldsOf)];
        if (rows.Length == 0)
            return new(schema, [schema.Required.Select(column => column.Name)]);
        int[] kept =
        [
            .. Enumerable.Range(0, rows[0].Length).Where(at => rows.Any(row => row[at].Text != row[at].Usual)),
        ];
        return new(
            schema,
            [kept.Select(at => rows[0][at].Heading), .. rows.Select(row => kept.Select(at => Literal(row[at].Text)))]
        );
    }

    /// <summary>A cell. Its column is left out if every cell has the <paramref name="Usual"/> text.</summary>
    private readonly record struct OutputCell(string Heading, string Text, string? Usual = null);
}
