namespace Reliability.Formats.Tables;

/// <summary>
/// A workbook keeps the value of merged cells in the first of them alone. This gives it to the others, as a reader of
/// the sheet sees it. A line that has nothing of its own stays blank.
/// </summary>
internal sealed class MergedCells(IEnumerable<CellRange> ranges)
{
    private readonly ILookup<int, CellRange> byFirstLine = ranges
        .Where(range => range.FirstPosition >= 0)
        .ToLookup(range => range.FirstLine);

    public static MergedCells None { get; } = new([]);

    public IEnumerable<CellRange> Below(int line) =>
        byFirstLine.Where(same => same.Key > line).SelectMany(same => same);

    /// <summary>The lines with values copied down but not across, so that a wide title or heading stays one.</summary>
    public IEnumerable<SheetLine> FillDown(IEnumerable<SheetLine> lines) => Fill(lines, lastHeaderLine: 0, width: 0);

    /// <summary>The lines below a header, with values copied down, and across as far as the header's width.</summary>
    public IEnumerable<SheetLine> Fill(IEnumerable<SheetLine> lines, int lastHeaderLine, int width)
    {
        IEnumerable<SheetLine> body = lines.SkipWhile(line => line.Number <= lastHeaderLine);
        return byFirstLine.Count == 0 ? body : FillAll(body, width);
    }

    private IEnumerable<SheetLine> FillAll(IEnumerable<SheetLine> lines, int width)
    {
        Dictionary<int, MergedValue> byPosition = [];
        foreach (SheetLine line in lines)
        {
            foreach (CellRange range in byFirstLine[line.Number].Where(range => !line.IsEmptyAt(range.FirstPosition)))
            {
                MergedValue value = new(
                    line.TextAt(range.FirstPosition),
                    line.StyleAt(range.FirstPosition),
                    range.LastLine
                );
                int lastPosition = Math.Max(range.FirstPosition, Math.Min(range.LastPosition, width - 1));
                for (int position = range.FirstPosition; position <= lastPosition; position++)
                    byPosition[position] = value;
            }

            int[] ended = [.. byPosition.Keys.Where(position => byPosition[position].LastLine < line.Number)];
            foreach (int position in ended)
                byPosition.Remove(position);
            yield return byPosition.Count == 0 ? line : WithValues(line, byPosition);
        }
    }

    private static TextLine WithValues(SheetLine line, Dictionary<int, MergedValue> byPosition)
    {
        int count = Math.Max(line.CellCount, byPosition.Keys.Max() + 1);
        string[] texts = [.. Enumerable.Range(0, count).Select(line.TextAt)];
        CellStyle[] styles = [.. Enumerable.Range(0, count).Select(line.StyleAt)];
        foreach ((int position, MergedValue value) in byPosition)
        {
            texts[position] = value.Text;
            styles[position] = value.Style;
        }
        return new TextLine(line.Number, texts, styles) { Fault = line.Fault };
    }

    private sealed record MergedValue(string Text, CellStyle Style, int LastLine);
}
