using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>Reads gen.csv, which holds the generating units and the batteries.</summary>
internal sealed class RtsUnits(
    ImportBuilder system,
    RtsIds ids,
    RtsPointers pointers,
    RtsStorage storage,
    RtsOutages outages
)
{
    private static readonly Column UnitId = new("GEN UID", IsText: true);
    private static readonly Column BusId = new("Bus ID", IsText: true);
    private static readonly Column UnitType = new("Unit Type", IsText: true);
    private static readonly Column Capacity = new("PMax MW");
    private static readonly Column ScheduledOutput = new("MW Inj", ColumnUse.Optional);
    private static readonly Column MaintenanceWeeks = new("Scheduled Maint Weeks", ColumnUse.Optional);

    private static readonly Column[] Columns =
    [
        UnitId,
        BusId,
        UnitType,
        Capacity,
        ScheduledOutput,
        MaintenanceWeeks,
        .. RtsOutages.UnitColumns,
        .. RtsStorage.UnitColumns,
        .. RtsAcData.UnitColumns,
    ];

    private readonly TotalRows totals = new(UnitId, "capacity");

    /// <summary>The capacity of each unit that is not a battery.</summary>
    public Dictionary<string, double> CapacityMwById { get; } = [];

    public void Read(RtsSourceData data)
    {
        foreach (Row row in data.Rows(RtsSourceData.UnitTable, Columns))
            ReadRow(row);
        totals.Check();
        if (!storage.IsThere)
            pointers.DropInflowsOfNoUnit(CapacityMwById.ContainsKey);
    }

    private static bool NeedsSeries(string type) =>
        type.ToUpperInvariant() is "WIND" or "PV" or "RTPV" or "CSP" or "ROR" or "HYDRO";

    private void ReadRow(Row row)
    {
        string? id = ids.Claim(row, UnitId);
        string? bus = ids.Bus(row, BusId);
        string? type = row.Text(UnitType);
        double? capacityMw = row.Number(Capacity, 0, InputLimits.MostMw);
        if (id is null || bus is null || type is null || capacityMw is null)
            return;

        totals.Add(row, capacityMw.Value, bus);
        if (row.Number(MaintenanceWeeks, least: 0) > 0)
            system.Notes.Add(row.Place, "maintenance is given in weeks but with no dates, and is left out", id);

        bool isBattery = type.Equals("STORAGE", StringComparison.OrdinalIgnoreCase);
        bool isSolarThermal = type.Equals("CSP", StringComparison.OrdinalIgnoreCase);
        bool needsReservoir = isBattery || (isSolarThermal && pointers.SeriesOfUnit(id) is null);
        if (needsReservoir && !storage.IsThere)
            system.LeaveOut(row.Place, "units", $"need the absent {RtsSourceData.StorageTable}", id);
        else if (!isBattery)
            AddUnit(row, id, bus, type, capacityMw.Value);
        else if (storage.ReadBattery(row, id, bus, capacityMw.Value) is { } battery)
            system.AddStore(battery with { Outage = outages.OfUnit(row, id) });
    }

    private void AddUnit(Row row, string id, string bus, string type, double capacityMw)
    {
        string? series = pointers.SeriesOfUnit(id);
        if (series is null && NeedsSeries(type))
        {
            string cause =
                $"a {type} unit needs a series, but {RtsPointers.Table} gives no DAY_AHEAD PMax MW for {id}.";
            row.Reject(UnitType, cause);
        }

        Generator unit = new(id, bus, capacityMw)
        {
            Series = series,
            Outage = outages.OfUnit(row, id),
            Reactive = RtsAcData.OfUnit(row),
        };
        double? scheduledMw = NumberText.Parse(row.RawText(ScheduledOutput), '.', out _);
        system.AddUnit(row.Place, unit, scheduledMw);
        CapacityMwById[id] = capacityMw;
    }
}
