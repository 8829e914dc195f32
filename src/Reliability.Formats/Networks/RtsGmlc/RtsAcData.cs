using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>The columns of RTS-GMLC that only an AC model uses.</summary>
internal static class RtsAcData
{
    // The tables have no voltage limits. These are the ones in the system's MATPOWER case.
    private const double MinVoltagePu = 0.95;
    private const double MaxVoltagePu = 1.05;

    private static readonly Column LoadMvar = new("MVAR Load", ColumnUse.Optional);
    private static readonly Column ShuntMvar = new("MVAR Shunt B", ColumnUse.Optional);
    private static readonly Column LeastMvar = new("QMin MVAR", ColumnUse.Optional);
    private static readonly Column MostMvar = new("QMax MVAR", ColumnUse.Optional);
    private static readonly Column Resistance = new("R", ColumnUse.Optional);
    private static readonly Column Charging = new("B", ColumnUse.Optional);

    public static Column[] BusColumns { get; } = [LoadMvar, ShuntMvar];

    public static Column[] UnitColumns { get; } = [LeastMvar, MostMvar];

    public static Column[] BranchColumns { get; } = [Resistance, Charging];

    public static BusAc OfBus(Row row) =>
        new()
        {
            PeakLoadMvar = Number(row, LoadMvar),
            ShuntMvar = Number(row, ShuntMvar) ?? 0,
            MinVoltagePu = MinVoltagePu,
            MaxVoltagePu = MaxVoltagePu,
        };

    public static MvarRange? OfUnit(Row row)
    {
        double? leastMvar = Number(row, LeastMvar);
        double? mostMvar = Number(row, MostMvar);
        if (leastMvar is null || mostMvar is null)
            return null;
        return new MvarRange(leastMvar.Value, mostMvar.Value);
    }

    public static BranchAc OfBranch(Row row) => new(Number(row, Resistance), Number(row, Charging));

    private static double? Number(Row row, Column column) =>
        row.Number(column, -InputLimits.MostFactor, InputLimits.MostFactor);
}
