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
using Reliability.Formats.Tables.Finding;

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

    /// <summary>Every table that a study may have.</summary>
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
        PowerCurveTable.Schema,
        WeatherYearTable.Schema,
        OperatingTable.Schema,
        ForecastTable.Schema,
        EmissionTable.Schema,
        EmissionCapTable.Schema,
    ];

    /// <summary>Reads each table after those that it refers to, which is also the order of their problems.</summary>
    public (PowerSystem System, SystemNotes Notes) Read(bool typicalOutages, SeriesOptions seriesOptions)
    {
        OutageLedger outages = new(inventory, findings);
        BusTable buses = new(imported, sourceName, OpenEquipment(BusTable.Schema));
        GeneratorTable generators = new(buses, inventory, outages);
        BranchTable branches = new(buses, inventory, outages);
        PowerSystem system = ReadEquipment(buses, generators, branches, outages);
        system = system with { Buses = buses.Buses };
        buses.CheckTotals();
        CheckSize(system);

        SystemNotes notes = new()
        {
            OutOfService = imported?.OutOfService ?? [],
            BusKv = buses.Kv,
            Transformers = branches.Transformers.Union(imported?.Transformers ?? []).ToHashSet(),
        };
        notes = CompleteOutages(outages, system, notes, typicalOutages);
        system = outages.Apply(system);

        // Derates are judged against their units, which is of no use while those may be wrong.
        if (!findings.HasProblems)
            system = DerateTable.Apply(tables.Rows(DerateTable.Schema), system, inventory);
        system = CommonModeTable.Apply(tables.Rows(CommonModeTable.Schema), system, inventory);
        system = OperatingTable.Apply(tables.Rows(OperatingTable.Schema), system, inventory);
        system = system with { Forecast = ForecastTable.Read(tables.Rows(ForecastTable.Schema)) };
        SeriesReader series = new(tables, imported, sourceName, findings);
        system = series.Read(system, buses, generators, seriesOptions);
        system = MaintenanceTable.Apply(tables.Rows(MaintenanceTable.Schema), system, inventory);
        system = EmissionTable.Apply(tables.Rows(EmissionTable.Schema), system, inventory);

        // The table of caps is always opened, but its rows are judged only against a sound system.
        IReadOnlyList<Row> caps = tables.Rows(EmissionCapTable.Schema);
        if (!findings.HasProblems)
            system = EmissionCapTable.Apply(caps, system, findings);

        generators.WarnOfUndatedMaintenance(system);
        tables.WarnOfUnreadSheets();
        return (system, notes);
    }

    /// <summary>The imported system, if any, with the equipment of the tables added to it.</summary>
    private PowerSystem ReadEquipment(
        BusTable buses,
        GeneratorTable generators,
        BranchTable branches,
        OutageLedger outages
    )
    {
        LinkTable links = new(buses, inventory, outages);
        StorageTable stores = new(buses, inventory, outages);
        TimeLimitedTable timeLimited = new(buses, inventory, outages);

        PowerSystem system = Import(outages);
        return system with
        {
            Generators =
            [
                .. system.Generators,
                .. ReadSupply(GeneratorTable.Schema, generators.Read, unit => (unit.Bus, unit.CapacityMw * unit.Count)),
            ],
            Branches = [.. system.Branches, .. ReadItems(BranchTable.Schema, branches.Read)],
            Links = [.. system.Links, .. ReadItems(LinkTable.Schema, links.Read)],
            Stores =
            [
                .. system.Stores,
                .. ReadSupply(StorageTable.Schema, stores.Read, store => (store.Bus, store.DischargeMw)),
            ],
            TimeLimited =
            [
                .. system.TimeLimited,
                .. ReadSupply(TimeLimitedTable.Schema, timeLimited.Read, item => (item.Bus, item.CapacityMw)),
            ],
        };
    }

    /// <summary>The imported system, with its items taken into the inventory; an empty one if there is none.</summary>
    private PowerSystem Import(OutageLedger outages)
    {
        if (imported is null)
            return new PowerSystem
            {
                Buses = [],
                Generators = [],
                Branches = [],
                WeatherYears = [],
            };

        foreach ((EquipmentKey item, OutageModel? outage) in EquipmentKey.AllOf(imported.System))
        {
            inventory.Add(item, new InputPlace(sourceName));
            if (imported.HasOutages && !imported.LackingOutages.Contains(item.Id))
                outages.Add(item, outage);
        }
        return imported.System;
    }

    private T[] ReadItems<T>(TableSchema schema, Func<Row, T> read) =>
        OpenEquipment(schema) is { } table ? [.. table.Rows.Select(read)] : [];

    /// <summary>The same for items with a capacity, which a row of totals would count twice.</summary>
    private T[] ReadSupply<T>(TableSchema schema, Func<Row, T> read, Func<T, (string Bus, double Mw)> capacityOf)
    {
        TotalRows totals = new(Inventory.Id, "capacity");
        T[] items = ReadItems(schema, ReadAndNote);
        totals.Check();
        return items;

        T ReadAndNote(Row row)
        {
            T item = read(row);
            (string bus, double capacityMw) = capacityOf(item);
            totals.Add(row, capacityMw, bus);
            return item;
        }
    }

    private Table? OpenEquipment(TableSchema schema)
    {
        int problemsBefore = findings.ProblemCount;
        bool isRequired = imported is null && Essential.Contains(schema);
        Table? table = tables.Open(schema, isRequired);
        if (table is not null)
            CheckRowCount(table, schema, isRequired);
        if (findings.ProblemCount > problemsBefore)
            inventory.MarkIncomplete();
        return table;
    }

    private void CheckRowCount(Table table, TableSchema schema, bool isRequired)
    {
        // Only a table that is built in memory must be read to be counted.
        if (schema == BusTable.Schema && table.CheckLength(table.ExpectedRows, InputLimits.MostBuses, table.Place))
            table.CheckLength(table.Rows.Count, InputLimits.MostBuses, table.Place);

        // A system may have no branches, but it needs a bus and a unit.
        bool needsRows = isRequired && schema != BranchTable.Schema;
        if (table.Rows.Count == 0 && needsRows && !table.IsTooLong)
            findings.Reject(table.Place, "the table has no rows.");
    }

    private void CheckSize(PowerSystem system)
    {
        if (imported is not null && system.Buses.Length > InputLimits.MostBuses)
        {
            string cause = $"the system has {InputLimits.MoreThan(InputLimits.MostBuses)} buses.";
            findings.Reject(new InputPlace(sourceName), cause);
        }

        if (system.Generators.Sum(unit => (long)unit.Count) > InputLimits.MostUnits)
        {
            InputPlace lastUnit = inventory.PlaceOf(EquipmentKey.Of(system.Generators[^1]));
            findings.Reject(
                lastUnit,
                $"with its farms, the system has {InputLimits.MoreThan(InputLimits.MostUnits)} units."
            );
        }
    }

    /// <summary>
    /// Adds the outage table to the ledger, and then whatever may be assumed. Returns the notes with what was assumed
    /// and what is still lacking.
    /// </summary>
    private SystemNotes CompleteOutages(
        OutageLedger outages,
        PowerSystem system,
        SystemNotes notes,
        bool typicalOutages
    )
    {
        if (tables.Open(OutageLedger.Schema) is { } outageTable)
            outages.ReadTable(outageTable);

        List<string> assumptions = [];
        if (outages.AssumeResourcesNeverFail(system) is { } ofResources)
            assumptions.Add(ofResources);
        if (typicalOutages && TypicalOutages.Fill(outages, system, notes.BusKv, notes.Transformers) is { } ofTypical)
            assumptions.Add(ofTypical);
        foreach (string assumption in assumptions)
            findings.Warn(default, assumption);

        return notes with
        {
            Assumptions = [.. assumptions],
            LackingOutages = [.. outages.Lacking(system).Select(item => (item, inventory.PlaceOf(item)))],
        };
    }
}
