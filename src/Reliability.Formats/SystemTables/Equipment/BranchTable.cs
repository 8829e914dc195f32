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

    private static readonly Column From = new("from", IsText: true);
    private static readonly Column To = new("to", IsText: true);
    private static readonly Column Reactance = new("x_pu");
    private static readonly Column Rating = new("rating_mva");
    private static readonly Column LongTerm = new("long_term_mva", ColumnUse.Optional);
    private static readonly Column ShortTerm = new("short_term_mva", ColumnUse.Optional);
    private static readonly Column Tap = new("tap", ColumnUse.Optional);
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
                new("name", ColumnUse.Descriptive, IsText: true),
            ]
        );

    /// <summary>The branches whose type says so, and those with no type that have a tap or a shift, or join two voltages.</summary>
    public HashSet<string> Transformers { get; } = [];

    public Branch Read(Row row)
    {
        EquipmentKey item = inventory.Define(row, EquipmentKind.Branch);
        (string from, string to) = buses.Ends(row, From, To, item);
        double reactance = row.Number(Reactance, -InputLimits.MostFactor, InputLimits.MostFactor) ?? 1;
        if (Math.Abs(reactance) < 1e-9)
            row.Reject(
                Reactance,
                "a DC flow needs a reactance that is not 0. For a bus tie, give a small one such as 0.0001."
            );

        Branch branch = new(item.Id, from, to, reactance)
        {
            RatingMw = AboveZero(row, Rating) ?? double.PositiveInfinity,
            LongTermMw = AboveZero(row, LongTerm),
            ShortTermMw = AboveZero(row, ShortTerm),
            Tap = AboveZero(row, Tap, InputLimits.MostFactor) ?? 1,
            ShiftDegrees = row.Number(Shift, -360, 360) ?? 0,
            Ac = AcColumns.ReadBranch(row),
        };
        outages.ReadOwn(row, item);

        bool stepsVoltage =
            buses.Kv.TryGetValue(from, out double fromKv)
            && buses.Kv.TryGetValue(to, out double toKv)
            && fromKv != toKv;
        if (
            Spelling.Fold(row.Raw(Type)) switch
            {
                TransformerType => true,
                "line" => false,
                _ => stepsVoltage || branch is not { Tap: 1, ShiftDegrees: 0 },
            }
        )
            Transformers.Add(branch.Id);
        return branch;
    }

    private static double? AboveZero(Row row, Column column, double most = double.MaxValue) =>
        row.Number(column, 0, most) is > 0 and double value ? value : null;
}
