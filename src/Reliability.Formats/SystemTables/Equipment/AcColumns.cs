using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Equipment;

/// <summary>
/// The columns that only an AC network model uses. Whether they are complete and agree with each other is checked when
/// a study asks for such a model.
/// </summary>
internal static class AcColumns
{
    private static readonly Column LoadMvar = Optional("peak_load_mvar");
    private static readonly Column ShuntMw = Optional("shunt_mw");
    private static readonly Column ShuntMvar = Optional("shunt_mvar");
    private static readonly Column MinVoltage = Optional("v_min_pu");
    private static readonly Column MaxVoltage = Optional("v_max_pu");
    private static readonly Column MinMvar = Optional("q_min_mvar");
    private static readonly Column MaxMvar = Optional("q_max_mvar");
    private static readonly Column Resistance = Optional("r_pu");
    private static readonly Column Charging = Optional("b_pu");
    private static readonly Column FromShunt = Optional("b_from_pu");
    private static readonly Column ToShunt = Optional("b_to_pu");

    public static Column[] OfBuses { get; } = [LoadMvar, ShuntMw, ShuntMvar, MinVoltage, MaxVoltage, MinMvar, MaxMvar];

    public static Column[] OfUnits { get; } = [MinMvar, MaxMvar];

    public static Column[] OfBranches { get; } = [Resistance, Charging, FromShunt, ToShunt];

    public static BusAc ReadBus(Row row) =>
        new()
        {
            PeakLoadMvar = Power(row, LoadMvar),
            ShuntMw = Power(row, ShuntMw) ?? 0,
            ShuntMvar = Power(row, ShuntMvar) ?? 0,
            MinVoltagePu = PerUnit(row, MinVoltage),
            MaxVoltagePu = PerUnit(row, MaxVoltage),
            Support = ReadRange(row) ?? default,
        };

    /// <summary>One end without the other is an error.</summary>
    public static MvarRange? ReadRange(Row row)
    {
        bool hasEitherEnd = row.Has(MinMvar) || row.Has(MaxMvar);
        if (!hasEitherEnd || !row.Require(MinMvar) || !row.Require(MaxMvar))
            return null;
        return new MvarRange(Power(row, MinMvar) ?? 0, Power(row, MaxMvar) ?? 0);
    }

    public static BranchAc ReadBranch(Row row) =>
        new(PerUnit(row, Resistance), PerUnit(row, Charging))
        {
            FromShuntPu = PerUnit(row, FromShunt) ?? 0,
            ToShuntPu = PerUnit(row, ToShunt) ?? 0,
        };

    /// <summary>The cells that read back as the data; null for an empty one.</summary>
    public static IEnumerable<(Column Column, double? Value)> Cells(BusAc bus) =>
        [
            (LoadMvar, bus.PeakLoadMvar),
            (ShuntMw, UnlessZero(bus.ShuntMw)),
            (ShuntMvar, UnlessZero(bus.ShuntMvar)),
            (MinVoltage, bus.MinVoltagePu),
            (MaxVoltage, bus.MaxVoltagePu),
            .. Cells(bus.Support == default ? null : bus.Support),
        ];

    public static IEnumerable<(Column Column, double? Value)> Cells(MvarRange? range) =>
        [(MinMvar, range?.Least), (MaxMvar, range?.Most)];

    public static IEnumerable<(Column Column, double? Value)> Cells(BranchAc branch) =>
        [
            (Resistance, branch.ResistancePu),
            (Charging, branch.ChargingPu),
            (FromShunt, UnlessZero(branch.FromShuntPu)),
            (ToShunt, UnlessZero(branch.ToShuntPu)),
        ];

    private static Column Optional(string name) => new(name, ColumnUse.Optional);

    private static double? Power(Row row, Column column) => row.Number(column, -InputLimits.MostMw, InputLimits.MostMw);

    private static double? PerUnit(Row row, Column column) =>
        row.Number(column, -InputLimits.MostFactor, InputLimits.MostFactor);

    private static double? UnlessZero(double value) => value == 0 ? null : value;
}
