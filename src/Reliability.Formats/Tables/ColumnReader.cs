using System.Runtime.CompilerServices;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>
/// Reads one column in each of a table's many rows. A plain cell is read straight from its line; any other goes through
/// the <see cref="Row"/>, which gives the same value or the message.
/// </summary>
internal sealed class ColumnReader(Table table, Column column)
{
    /// <summary>In place of a decimal mark that is not known. Whole numbers are then the only plain ones.</summary>
    private const char NoMark = '\0';

    private readonly Slot? slot = table.Body?.Columns.SlotOf(column);
    private bool isPrepared;
    private char decimalMark;

    // Null unless the heading states another unit than the column's.
    private UnitOfMeasure? statedUnit;

    public Column Column => column;

    /// <summary>What messages call the column.</summary>
    public string Label => slot?.LabelOf(column) ?? column.Name;

    public ReadOnlySpan<char> Text(Row row) =>
        slot is not null && row.Line is { } line ? line.SpanAt(slot.Position) : row.RawText(column);

    /// <summary>The number in a cell that must be filled, or NaN once the problem is reported.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Number(Row row, double least, double most)
    {
        double plain = PlainNumber(row);
        if (plain >= least && plain <= most)
            return plain;
        return row.Require(column) ? row.Number(column, least, most) ?? double.NaN : double.NaN;
    }

    /// <summary>The whole number in a cell that must be filled, or null once the problem is reported.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? WholeNumber(Row row, int least, int most)
    {
        double plain = PlainNumber(row);
        if (plain >= least && plain <= most && double.IsInteger(plain))
            return (int)plain;
        return row.Require(column) ? row.WholeNumber(column, least, most) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double PlainNumber(Row row)
    {
        if (slot is null || row.Line is not { } line)
            return double.NaN;
        if (!isPrepared)
            Prepare(slot);

        double written = line.PlainNumberAt(slot.Position, decimalMark);
        return statedUnit is null ? written : statedUnit.Convert(written, column.Unit!);
    }

    private void Prepare(Slot ownSlot)
    {
        decimalMark = table.Body!.MarksOf(column, ownSlot).Decimal ?? NoMark;
        if (column.Unit is not null && ownSlot.Heading.Unit != column.Unit)
            statedUnit = ownSlot.Heading.Unit;
        isPrepared = true;
    }
}
