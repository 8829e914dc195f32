using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>A line with a string for each cell, and in a workbook a style too.</summary>
internal sealed class TextLine(int number, string[] texts, CellStyle[]? styles = null) : SheetLine(number)
{
    /// <summary>Whether an apostrophe showed that its first cell is a name, whatever that begins with.</summary>
    public bool IsEscaped { get; init; }

    public override int CellCount => texts.Length;

    public override ReadOnlySpan<char> SpanAt(int position) => TextAt(position);

    public override string TextAt(int position) => position < texts.Length ? texts[position] : "";

    public override CellStyle StyleAt(int position) => position < styles?.Length ? styles[position] : default;

    public override double PlainNumberAt(int position, char decimalMark) =>
        StyleAt(position) is { IsText: false, Unit: null }
            ? PlainNumber.Parse(TextAt(position), decimalMark)
            : double.NaN;

    public override bool BeginsComment(int position) => !IsEscaped && base.BeginsComment(position);
}
