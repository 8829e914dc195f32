using Reliability.Formats.Text;

namespace Reliability.Formats.Tables.ParquetFiles;

/// <summary>A row of a Parquet file. Its numbers become text only for a message.</summary>
/// <param name="number">The line that it would be in a CSV file with a header.</param>
/// <param name="columns">The columns of its group of rows.</param>
/// <param name="row">Its position in that group.</param>
internal sealed class ParquetLine(int number, ParquetColumn[] columns, int row) : SheetLine(number)
{
    public override int CellCount => columns.Length;

    public override ReadOnlySpan<char> SpanAt(int position) => TextAt(position);

    public override string TextAt(int position) => position < columns.Length ? columns[position].TextAt(row) : "";

    public override bool IsEmptyAt(int position) =>
        position < columns.Length && columns[position].Numbers is { } numbers
            ? double.IsNaN(numbers[row])
            : base.IsEmptyAt(position);

    public override CellStyle StyleAt(int position) => new(IsText: columns[position].Numbers is null);

    public override double PlainNumberAt(int position, char decimalMark) =>
        columns[position].Numbers is { } numbers ? NumberText.WithoutNegativeZero(numbers[row]) : double.NaN;

    public override bool BeginsComment(int position) => false;
}
