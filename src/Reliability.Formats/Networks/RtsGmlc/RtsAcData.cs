using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>The columns of RTS-GMLC that only an AC model uses.</summary>
internal static class RtsAcData
{
    private static readonly Column Load = new("MVAR Load", ColumnUse.Optional),
        Shunt = new("MVAR Shunt B", ColumnUse.Optional);
    private static readonly Column Least = new("QMin MVAR", ColumnUse.Optional),
        Most = new("QMax MVAR", ColumnUse.Optional);
    private static readonly Column Resistance = new("R", ColumnUse.Optional),
        Charging = new("B", ColumnUse.Optional);

    public static Column[] BusColumns { get; } = [Load, Shunt];

    public static Column[] UnitColumns { get; } = [Least, Most];

    public static Column[] BranchColumns { get; } = [Resistance, Charging];

    /// <summary>The tables have no voltage limits. These are the ones in the system's MATPOWER case.</summary>
    public static BusAc OfBus(Row row) =>
        new()
        {
            PeakLoadMvar = Number(row, Load),
            ShuntMvar = Number(row, Shunt) ?? 0,
            MinVoltagePu = 0.95,
            MaxVoltagePu = 1.05,
        };

    public static MvarRange? OfUnit(Row row) =>
        (Number(row, Least), Number(row, Most)) is (double least, double most) ? new(least, most) : null;

    public static BranchAc OfBranch(Row row) => new(Number(row, Resistance), Number(row, Charging));

    private static double? Number(Row row, Column column) =>
        row.Number(column, -InputLimits.MostFactor, InputLimits.MostFactor);
}
