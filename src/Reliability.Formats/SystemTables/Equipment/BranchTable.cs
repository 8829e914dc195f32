using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.SystemTables.Outages;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Equipment;

/// <summary>The lines and transformers.</summary>
internal sealed class BranchTable(BusTable buses, Inventory inventory, OutageLedger outages)
{
    public const string TransformerType = "transformer";
    public const string LineType = "line";

    // A smaller reactance counts as 0.
    private const double LeastReactancePu = 1e-9;
    private const double FullTurnDegrees = 360;

    private static readonly Column From = new("from", IsText: true) { OtherHeadings = BusTable.OtherHeadingsOfStart };
    private static readonly Column To = new("to", IsText: true) { OtherHeadings = BusTable.OtherHeadingsOfEnd };
    private static readonly Column Reactance = new("x_pu") { OtherHeadings = "x reactance br_x" };
    private static readonly Column Rating = new("rating_mva")
    {
        OtherHeadings =
            "rating_mw rating rate_a cont_rating capacity_mw capacity_mva limit_mw limit_mva thermal_limit_mva s_nom",
    };
    private static readonly Column LongTerm = new("long_term_mva", ColumnUse.Optional)
    {
        OtherHeadings = "long_term_mw rate_b lte_rating",
    };
    private static readonly Column ShortTerm = new("short_term_mva", ColumnUse.Optional)
    {
        OtherHeadings = "short_term_mw rate_c ste_rating",
    };
    private static readonly Column Tap = new("tap", ColumnUse.Optional)
    {
        Unit = Units.PerUnit,
        OtherHeadings = "tap_ratio",
    };
    private static readonly Column Shift = new("shift_deg", ColumnUse.Optional);
    private static readonly Column Type = new("type", ColumnUse.Optional, IsText: true);

    public static TableSchema Schema { get; } =
        new(
            "branches",
            [
                Inventory.Id,
                From,
                To,
                Reactance,
                Rating,
                LongTerm,
                ShortTerm,
                .. OutageColumns.All,
                Tap,
                Shift,
                Type,
                .. AcColumns.OfBranches,
                Inventory.Name,
            ]
        );

    /// <summary>The ids of the transformers among the rows that have been read.</summary>
    public HashSet<string> Transformers { get; } = [];

    public Branch Read(Row row)
    {
        EquipmentKey item = inventory.Define(row, EquipmentKind.Branch);
        (string from, string to) = buses.ReadEnds(row, From, To, item);
        Branch branch = new(item.Id, from, to, ReadReactance(row))
        {
            RatingMw = UnlessZero(row, Rating) ?? double.PositiveInfinity,
            LongTermMw = UnlessZero(row, LongTerm),
            ShortTermMw = UnlessZero(row, ShortTerm),
            Tap = UnlessZero(row, Tap, InputLimits.MostFactor) ?? 1,
            ShiftDegrees = row.Number(Shift, -FullTurnDegrees, FullTurnDegrees) ?? 0,
            Ac = AcColumns.ReadBranch(row),
        };
        outages.Read(row, item);
        if (IsTransformer(row, branch))
            Transformers.Add(branch.Id);
        return branch;
    }

    private static double ReadReactance(Row row)
    {
        double reactancePu = row.Number(Reactance, -InputLimits.MostFactor, InputLimits.MostFactor) ?? 1;
        if (Math.Abs(reactancePu) < LeastReactancePu)
        {
            row.Reject(
                Reactance,
                "a DC flow needs a reactance that is not 0. For a bus tie, give a small one such as 0.0001."
            );
        }
        return reactancePu;
    }

    /// <summary>Reads a column in which 0, like an empty cell, means that no value is given.</summary>
    private static double? UnlessZero(Row row, Column column, double most = double.MaxValue)
    {
        double? value = row.Number(column, 0, most);
        return value > 0 ? value : null;
    }

    /// <summary>A branch with no type is a transformer if it joins two voltages, or has a tap or a shift.</summary>
    private bool IsTransformer(Row row, Branch branch) =>
        Spelling.Fold(row.RawText(Type)) switch
        {
            TransformerType => true,
            LineType => false,
            _ => JoinsTwoVoltages(branch) || branch.Tap != 1 || branch.ShiftDegrees != 0,
        };

    private bool JoinsTwoVoltages(Branch branch) =>
        buses.Kv.TryGetValue(branch.From, out double fromKv)
        && buses.Kv.TryGetValue(branch.To, out double toKv)
        && fromKv != toKv;
}
