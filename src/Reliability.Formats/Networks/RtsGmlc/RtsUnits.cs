using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>Reads gen.csv, which holds the generating units and the batteries.</summary>
internal sealed class RtsUnits(ImportBuilder system, RtsIds ids, RtsPointers pointers)
{
    private static readonly Column UnitId = new("GEN UID", IsText: true);
    private static readonly Column BusId = new("Bus ID", IsText: true);
    private static readonly Column UnitType = new("Unit Type", IsText: true);
    private static readonly Column Capacity = new("PMax MW");
    private static readonly Column MaintenanceWeeks = new("Scheduled Maint Weeks", ColumnUse.Optional);

    private static readonly Column[] Columns =
    [
        UnitId,
        BusId,
        UnitType,
        Capacity,
        MaintenanceWeeks,
        .. RtsOutages.UnitColumns,
        .. RtsBattery.UnitColumns,
        .. RtsAcData.UnitColumns,
    ];

    /// <summary>The capacity of each unit that is not a battery.</summary>
    public Dictionary<string, double> CapacityMwById { get; } = [];

    public void Read(RtsSourceData data) => data.ReadRows(RtsSourceData.UnitTable, Columns, row => ReadRow(row, data));

    private static bool NeedsSeries(string type) =>
        type.ToUpperInvariant() is "WIND" or "PV" or "RTPV" or "CSP" or "ROR" or "HYDRO";

    private void ReadRow(Row row, RtsSourceData data)
    {
        string? id = ids.Claim(row, UnitId);
        string? bus = ids.Bus(row, BusId);
        string? type = row.Text(UnitType);
        double? capacityMw = row.Number(Capacity, 0, InputLimits.MostMw);
        if (id is null || bus is null || type is null || capacityMw is null)
            return;

        if (row.Number(MaintenanceWeeks, least: 0) > 0)
            system.Notes.Add(row.Place, "maintenance is given in weeks but with no dates, and is left out", id);

        bool isBattery = type.Equals("STORAGE", StringComparison.OrdinalIgnoreCase);
        if (!isBattery)
            AddUnit(row, id, bus, type, capacityMw.Value);
        else if (RtsBattery.Read(row, id, bus, capacityMw.Value, data) is { } battery)
            system.AddStore(battery);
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
            Outage = RtsOutages.OfUnit(row),
            Reactive = RtsAcData.OfUnit(row),
        };
        system.AddUnit(row.Place, unit);
        CapacityMwById[id] = capacityMw;
    }
}
