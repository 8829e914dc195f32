using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>A STORAGE unit of RTS-GMLC: its power and round trip are in gen.csv, and its energy is that of its head in storage.csv.</summary>
internal static class RtsBattery
{
    private const double MwhPerGwh = 1000;

    private static readonly Column PumpLoad = new("Pump Load MW", ColumnUse.Optional);
    private static readonly Column RoundTripPercent = new("Storage Roundtrip Efficiency", ColumnUse.Optional);

    private static readonly Column Unit = new("GEN UID", IsText: true);
    private static readonly Column Volume = new("Max Volume GWh");
    private static readonly Column InitialVolume = new("Initial Volume GWh");
    private static readonly Column Position = new("position", IsText: true);

    public static Column[] UnitColumns => [PumpLoad, RoundTripPercent];

    /// <summary>Null once a problem is reported.</summary>
    public static Store? Read(Row row, string id, string bus, double dischargeMw, RtsSourceData data)
    {
        List<(double Mwh, double InitialCharge)> heads = [];
        data.Each("storage.csv", [Unit, Volume, InitialVolume, Position], storage =>
        {
            if (storage.Raw(Unit) == id && "head".Equals(storage.Text(Position), StringComparison.OrdinalIgnoreCase))
                heads.Add(Head(storage));
        });
        if (heads is not [(double energyMwh, double initialCharge)])
        {
            row.Reject(
                $"a STORAGE unit needs one row in storage.csv with the position head, and {id} has {heads.Count}."
            );
            return null;
        }

        return
            row.Needs(PumpLoad)
            && row.Needs(RoundTripPercent)
            && (
                row.Number(PumpLoad, 0, InputLimits.MostMw),
                row.Number(RoundTripPercent, 100 * InputLimits.LeastEfficiency, 100)
            )
                is (double chargeMw, double percent)
            ? new(id, bus, dischargeMw, chargeMw, energyMwh)
            {
                Efficiency = percent / 100,
                InitialCharge = initialCharge,
                Outage = RtsOutages.OfUnit(row),
            }
            : null;
    }

    private static (double Mwh, double InitialCharge) Head(Row row) =>
        row.Number(Volume, 0, InputLimits.MostMw / MwhPerGwh) is > 0 and double gwh
            ? (gwh * MwhPerGwh, (row.Number(InitialVolume, 0, gwh) ?? 0) / gwh)
            : (0, 0);
}
