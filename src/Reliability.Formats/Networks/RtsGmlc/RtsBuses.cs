using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>Reads bus.csv. The load of each bus follows the series of its area.</summary>
internal sealed class RtsBuses(ImportBuilder system, RtsPointers pointers)
{
    private static readonly Column BusId = new("Bus ID", IsText: true);
    private static readonly Column BaseKv = new("BaseKV");
    private static readonly Column Load = new("MW Load");
    private static readonly Column ShuntConductance = new("MW Shunt G", ColumnUse.Optional);
    private static readonly Column Area = new("Area", IsText: true);
    private static readonly Column[] Columns = [BusId, BaseKv, Load, ShuntConductance, Area, .. RtsAcData.BusColumns];

    public TotalRows Totals { get; } = new(BusId, "load") { ArePeaks = true };

    /// <summary>False if some row gave no bus, so that references to it would fail too.</summary>
    public bool AreAllListed { get; private set; }

    public Dictionary<string, double> LoadMwByArea { get; } = [];

    public void Read(RtsSourceData data)
    {
        IReadOnlyList<Row> rows = data.Rows(RtsSourceData.BusTable, Columns);
        foreach (Row row in rows)
            ReadBus(row);
        AreAllListed = rows.Count > 0 && rows.All(row => system.Buses.Lists(row.RawText(BusId)));
    }

    private void ReadBus(Row row)
    {
        string? id = row.Text(BusId);
        string? area = row.Text(Area);
        double? statedLoadMw = row.Number(Load, -InputLimits.MostMw, InputLimits.MostMw);
        if (id is null || area is null || statedLoadMw is not { } loadMw)
            return;

        string? series = pointers.SeriesOfArea(area);
        if (pointers.IsThere && series is null && loadMw != 0)
            row.Reject(Area, $"{RtsPointers.Table} gives no DAY_AHEAD MW Load for area {area}.");

        double shuntMw = row.Number(ShuntConductance) ?? 0;
        if (shuntMw != 0)
            system.Notes.Add(row.Place, "the conductance of shunts is left out, at buses", id);

        Bus bus = new(id, loadMw)
        {
            Area = area,
            Series = series ?? pointers.SeriesOfAnyArea,
            Ac = RtsAcData.OfBus(row),
        };
        double kv = row.Number(BaseKv, 0, InputLimits.MostFactor) ?? 0;
        if (system.Buses.Lists(id))
        {
            row.Reject(BusId, $"bus {id} is already on line {system.Buses.PlaceOf(id).Line}.");
            return;
        }

        system.Buses.Add(row.Place, bus, kv);
        Totals.Add(row, loadMw, area);
        LoadMwByArea[area] = LoadMwByArea.GetValueOrDefault(area) + loadMw;
    }
}
