using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>
/// The optional storage.csv, which lists the reservoirs of each unit. A battery's power and round trip are in gen.csv,
/// and its energy is that of its head reservoir.
/// </summary>
internal sealed class RtsStorage
{
    private const double MwhPerGwh = 1000;

    // These are in gen.csv.
    private static readonly Column PumpLoad = new("Pump Load MW", ColumnUse.Optional);
    private static readonly Column RoundTripPercent = new("Storage Roundtrip Efficiency", ColumnUse.Optional);

    // These are in storage.csv. Only a battery needs the last three.
    private static readonly Column Unit = new("GEN UID", IsText: true);
    private static readonly Column Reservoir = new("Storage", IsText: true);
    private static readonly Column Volume = new("Max Volume GWh", ColumnUse.Optional);
    private static readonly Column InitialVolume = new("Initial Volume GWh", ColumnUse.Optional);
    private static readonly Column Position = new("position", ColumnUse.Optional, IsText: true);

    private readonly Dictionary<string, string> unitByReservoir = [];
    private readonly ILookup<string, Row> headsByUnit;

    public RtsStorage(RtsSourceData data)
    {
        IsThere = data.Has(RtsSourceData.StorageTable);
        Column[] columns = [Unit, Reservoir, Volume, InitialVolume, Position];
        IReadOnlyList<Row> rows = data.OptionalRows(RtsSourceData.StorageTable, columns);
        foreach (Row row in rows)
            unitByReservoir[row.Text(Reservoir) ?? ""] = row.Text(Unit) ?? "";
        headsByUnit = rows.Where(IsHead).ToLookup(row => row.RawText(Unit));
    }

    public static Column[] UnitColumns => [PumpLoad, RoundTripPercent];

    public bool IsThere { get; }

    /// <summary>The unit that has a reservoir of this name; null if none has.</summary>
    public string? UnitOf(string reservoir) => unitByReservoir.GetValueOrDefault(reservoir);

    /// <summary>The store of a row of gen.csv, with no outages yet; null once a problem is reported.</summary>
    public Store? ReadBattery(Row row, string id, string bus, double dischargeMw)
    {
        Row[] heads = [.. headsByUnit[id]];
        if (heads.Length != 1)
        {
            row.Reject(
                $"a STORAGE unit needs one row in storage.csv with the position head, and {id} has {heads.Length}."
            );
            return null;
        }

        Row head = heads[0];
        bool hasPower = row.Require(PumpLoad) && row.Require(RoundTripPercent);
        if (!hasPower || !head.Require(Volume))
            return null;

        double? chargeMw = row.Number(PumpLoad, 0, InputLimits.MostMw);
        double? roundTripPercent = row.Number(RoundTripPercent, 100 * InputLimits.LeastEfficiency, 100);
        double? volumeGwh = head.Number(Volume, 0, InputLimits.MostMw / MwhPerGwh);
        if (chargeMw is null || roundTripPercent is null || volumeGwh is null)
            return null;

        return new Store(id, bus, dischargeMw, chargeMw.Value, volumeGwh.Value * MwhPerGwh)
        {
            Efficiency = roundTripPercent.Value / 100,
            InitialCharge = InitialCharge(head, volumeGwh.Value),
        };
    }

    private static bool IsHead(Row row) => "head".Equals(row.RawText(Position), StringComparison.OrdinalIgnoreCase);

    private static double InitialCharge(Row head, double volumeGwh)
    {
        if (volumeGwh == 0 || !head.Require(InitialVolume))
            return 0;

        double initialGwh = head.Number(InitialVolume, 0, volumeGwh) ?? 0;
        return initialGwh / volumeGwh;
    }
}
