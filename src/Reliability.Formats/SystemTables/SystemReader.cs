using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Emissions;
using Reliability.Formats.SystemTables.Equipment;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.SystemTables.Operating;
using Reliability.Formats.SystemTables.Outages;
using Reliability.Formats.SystemTables.Series;
using Reliability.Formats.Tables;
using static System.FormattableString;

namespace Reliability.Formats.SystemTables;

/// <summary>Makes a power system of a study's tables, added to an imported system if there is one.</summary>
/// <param name="tables">The study's tables.</param>
/// <param name="imported">Null for a study of tables alone.</param>
/// <param name="sourceName">The file or folder of the imported system.</param>
/// <param name="findings">The system is sound only if reading it adds no problem to these.</param>
internal sealed class SystemReader(TableFinder tables, ImportedSystem? imported, string? sourceName, Findings findings)
{
    private readonly Inventory inventory = new(imported?.OutOfService ?? []);

    /// <summary>The tables that a study needs unless it imports a system.</summary>
    public static IReadOnlyList<TableSchema> Essential { get; } =
    [BusTable.Schema, GeneratorTable.Schema, BranchTable.Schema, HourlyTable.Load];

    public static IReadOnlyList<TableSchema> Schemas { get; } =
    [
        .. Essential,
        LinkTable.Schema,
        StorageTable.Schema,
        TimeLimitedTable.Schema,
        OutageLedger.Schema,
        DerateTable.Schema,
        MaintenanceTable.Schema,
        CommonModeTable.Schema,
        HourlyTable.Availability,
        PowerCurves.Schema,
        WeatherYearTable.Schema,
        OperatingTable.Schema,
        ForecastTable.Schema,
        EmissionTable.Schema,
        EmissionCapTable.Schema,
    ];

    public (PowerSystem System, SystemNotes Notes) Read(bool typicalOutages)
    {
        OutageLedger outages = new(inventory, findings);
        BusTable buses = new(imported, sourceName, OpenEquipment(BusTable.Schema, mayBeEmpty: false));
        (GeneratorTable generators, BranchTable branches, LinkTable links) = (
            new(buses, inventory, outages),
            new(buses, inventory, outages),
            new(buses, inventory, outages)
        );
        (StorageTable stores, TimeLimitedTable timeLimited) = (
            new(buses, inventory, outages),
            new(buses, inventory, outages)
        );
        PowerSystem system = Import(outages);
        system = system with
        {
            Buses = buses.Buses,
            Generators = system.Generators.AddRange(
                (OpenEquipment(GeneratorTable.Schema, mayBeEmpty: false)?.Rows ?? []).Select(generators.Read)
            ),
            Branches = system.Branches.AddRange((OpenEquipment(BranchTable.Schema)?.Rows ?? []).Select(branches.Read)),
            Links = system.Links.AddRange((OpenEquipment(LinkTable.Schema)?.Rows ?? []).Select(links.Read)),
            Stores = system.Stores.AddRange((OpenEquipment(StorageTable.Schema)?.Rows ?? []).Select(stores.Read)),
            TimeLimited = system.TimeLimited.AddRange(
                (OpenEquipment(TimeLimitedTable.Schema)?.Rows ?? []).Select(timeLimited.Read)
            ),
        };
        CheckSize(system);

        if (tables.Open(OutageLedger.Schema) is { } outageTable)
            outages.Join(outageTable);
        HashSet<string> transformers = [.. branches.Transformers, .. imported?.Transformers ?? []];
        ImmutableArray<string> assumed =
        [
            .. new[]
            {
                outages.AssumeResourcesNeverFail(system),
                typicalOutages ? TypicalOutages.Fill(outages, system, buses.Kv, transformers) : null,
            }.OfType<string>(),
        ];
        foreach (string assumption in assumed)
            findings.Warn(default, assumption);

        // Derates are judged against their units, which is of no use while those may be wrong.
        system = DerateTable.Apply(
            findings.HasProblems ? [] : tables.Rows(DerateTable.Schema),
            outages.Apply(system),
            inventory
        );
        system = system with
        {
            CommonModes = system.CommonModes.AddRange(
                CommonModeTable.Read(tables.Rows(CommonModeTable.Schema), inventory)
            ),
        };
        system = OperatingTable.Apply(tables.Rows(OperatingTable.Schema), system, inventory) with
        {
            Forecast = ForecastTable.Read(tables.Rows(ForecastTable.Schema)),
        };
        system = new SeriesReader(tables, imported, sourceName, findings).Read(system, buses, generators);
        system = MaintenanceTable.Apply(tables.Rows(MaintenanceTable.Schema), system, inventory);
        system = EmissionTable.Apply(tables.Rows(EmissionTable.Schema), system, inventory);
        IReadOnlyList<Row> caps = tables.Rows(EmissionCapTable.Schema);
        if (!findings.HasProblems)
            system = EmissionCapTable.Apply(caps, system, findings);
        generators.WarnOfUndatedMaintenance(system);
        tables.WarnOfUnreadSheets();

        (EquipmentKey, InputPlace)[] lacking =
        [
            .. outages.Lacking(system).Select(item => (item, inventory.PlaceOf(item))),
        ];
        return (system, new(lacking, imported?.OutOfService ?? [], buses.Kv, transformers, assumed));
    }

    private PowerSystem Import(OutageLedger outages)
    {
        if (imported is null)
            return new()
            {
                Buses = [],
                Generators = [],
                Branches = [],
                WeatherYears = [],
            };

        foreach ((EquipmentKey item, OutageModel? outage) in EquipmentKey.AllOf(imported.System))
        {
            inventory.Add(item, new InputPlace(sourceName));
            if (imported.HasOutages)
                outages.Add(item, outage);
        }
        return imported.System;
    }

    private Table? OpenEquipment(TableSchema schema, bool mayBeEmpty = true)
    {
        int problemsBefore = findings.ProblemCount;
        bool isRequired = imported is null && Essential.Contains(schema);
        Table? table = tables.Open(schema, isRequired);
        if (table is { Rows.Count: 0 } && isRequired && !mayBeEmpty)
            findings.Reject(table.Place, "the table has no rows.");
        if (schema == BusTable.Schema && table?.Rows.Count > InputLimits.MostBuses)
            findings.Reject(
                table.Place,
                Invariant($"the table has more than the limit of {InputLimits.MostBuses:N0} buses.")
            );
        inventory.IsComplete &= findings.ProblemCount == problemsBefore;
        return table;
    }

    private void CheckSize(PowerSystem system)
    {
        if (imported is not null && system.Buses.Length > InputLimits.MostBuses)
            findings.Reject(
                new InputPlace(sourceName),
                Invariant($"the system has more than the limit of {InputLimits.MostBuses:N0} buses.")
            );
        if (system.Generators.Sum(unit => (long)unit.Count) > InputLimits.MostUnits)
        {
            InputPlace last = inventory.PlaceOf(new(EquipmentKind.Generator, system.Generators[^1].Id));
            findings.Reject(
                last,
                Invariant($"with its farms, the system has more than the limit of {InputLimits.MostUnits:N0} units.")
            );
        }
    }
}
