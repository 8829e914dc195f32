using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>
/// Reads a STORAGE unit of RTS-GMLC. Its power and its round trip are in gen.csv, and its energy is that of its head
/// reservoir in storage.csv.
/// </summary>
internal static class RtsBattery
{
    private const double MwhPerGwh = 1000;

    // These are in gen.csv.
    private static readonly Column PumpLoad = new("Pump Load MW", ColumnUse.Optional);
    private static readonly Column RoundTripPercent = new("Storage Roundtrip Efficiency", ColumnUse.Optional);

    // These are in storage.csv.
    private static readonly Column Unit = new("GEN UID", IsText: true);
    private static readonly Column Volume = new("Max Volume GWh");
    private static readonly Column InitialVolume = new("Initial Volume GWh");
    private static readonly Column Position = new("position", IsText: true);

    public static Column[] UnitColumns => [PumpLoad, RoundTripPercent];

    /// <summary>The store of a row of gen.csv, or null once a problem is reported.</summary>
    public static Store? Read(Row row, string id, string bus, double dischargeMw, RtsSourceData data)
    {
        List<Reservoir> heads = HeadsOf(id, data);
        if (heads.Count != 1)
        {
            row.Reject(
                $"a STORAGE unit needs one row in storage.csv with the position head, and {id} has {heads.Count}."
            );
            return null;
        }
        if (!row.Require(PumpLoad) || !row.Require(RoundTripPercent))
            return null;

        double? chargeMw = row.Number(PumpLoad, 0, InputLimits.MostMw);
        double? roundTripPercent = row.Number(RoundTripPercent, 100 * InputLimits.LeastEfficiency, 100);
        if (chargeMw is null || roundTripPercent is null)
            return null;

        Reservoir head = heads[0];
        return new Store(id, bus, dischargeMw, chargeMw.Value, head.EnergyMwh)
        {
            Efficiency = roundTripPercent.Value / 100,
            InitialCharge = head.InitialCharge,
            Outage = RtsOutages.OfUnit(row),
        };
    }

    private static List<Reservoir> HeadsOf(string unit, RtsSourceData data)
    {
        List<Reservoir> heads = [];
        data.ReadRows(RtsSourceData.StorageTable, [Unit, Volume, InitialVolume, Position], row =>
        {
            if (row.RawText(Unit) == unit && IsHead(row))
                heads.Add(ReadReservoir(row));
        });
        return heads;
    }

    private static bool IsHead(Row row) => "head".Equals(row.Text(Position), StringComparison.OrdinalIgnoreCase);

    private static Reservoir ReadReservoir(Row row)
    {
        double volumeGwh = row.Number(Volume, 0, InputLimits.MostMw / MwhPerGwh) ?? 0;
        if (volumeGwh == 0)
            return new Reservoir(EnergyMwh: 0, InitialCharge: 0);

        double initialGwh = row.Number(InitialVolume, 0, volumeGwh) ?? 0;
        return new Reservoir(volumeGwh * MwhPerGwh, initialGwh / volumeGwh);
    }

    /// <summary>How much a reservoir holds, and the share of that with which it starts.</summary>
    private sealed record Reservoir(double EnergyMwh, double InitialCharge);
}
