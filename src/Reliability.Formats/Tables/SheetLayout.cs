using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>Makes a table of a sheet of cells, which has any title, then the header, and then the body.</summary>
internal sealed class SheetLayout(TableSchema schema, TableMapping mapping, Findings findings)
{
    private readonly HeadingIndex index = new(schema, mapping);

    public Header? FindHeader(IEnumerable<SheetLine> lines) => Header.Find(lines, index);

    /// <summary>The table, or null once the reason is among the findings.</summary>
    public Table? ToTable(Sheet sheet)
    {
        List<SheetLine> opening = [.. sheet.Merged.FillDown(sheet.Lines).Take(Header.LinesSearched + 1)];
        if (FindHeader(opening) is not { } header)
        {
            InputPlace firstLine = new(sheet.Name, opening.FirstOrDefault()?.Number);
            findings.Reject(firstLine, WhyNoHeader(opening, sheet));
            return null;
        }

        int headerAt = opening.IndexOf(header.Line);
        List<SheetLine> title = opening[..headerAt];
        RejectDataAbove(header.Line, title, sheet);
        if (header.Line.Fault is not null)
            findings.Reject(sheet.PlaceOf(header.Line), header.Line.Fault);

        SheetLine[] unitsAbove = [.. title.TakeLast(1).Where(line => HasOnlyUnits(line, header))];
        SheetLine[] unitsBelow = [.. opening.Skip(headerAt + 1).Take(1).Where(line => header.HasUnitsIn(line, index))];
        ColumnMap columns = new(header.Slots([.. unitsAbove, .. unitsBelow]), sheet.PlaceOf(header.Line));
        int linesAboveBody = headerAt + 1 + unitsBelow.Length;
        int lastHeaderLine = opening[linesAboveBody - 1].Number;
        ColumnMatcher matcher = new(columns, schema, mapping, findings)
        {
            Body = sheet.Lines.SkipWhile(line => line.Number <= lastHeaderLine),
        };
        matcher.Match(index);

        SheetBody body = new(sheet, columns, lastHeaderLine, findings);
        return new Table(new InputPlace(sheet.Name), sheet.Name, body.Rows(), findings)
        {
            Columns = [.. columns.Columns],
            Body = body,
            Mapping = mapping with { TimeZone = mapping.TimeZone ?? sheet.TimeZone },
            TitleLines = [.. title.Select(line => string.Join(',', line.Cells))],
            ExpectedRows = Math.Max(0, sheet.LineCount - linesAboveBody),
        };
    }

    /// <summary>A line above the header may be a title, so it counts as units only if it has nothing else.</summary>
    private bool HasOnlyUnits(SheetLine line, Header header) =>
        header.HasUnitsIn(line, index)
        && line.Cells.All(cell => !cell.Any(char.IsLetter) || Units.Find(cell) is not null);

    private string WhyNoHeader(List<SheetLine> opening, Sheet sheet)
    {
        if (opening.Find(line => line.CellCount == 0) is { Fault: string parserFailure })
            return parserFailure;

        string kind = sheet.IsInWorkbook ? "sheet" : "file";
        string fault = opening.Count > 0 ? "there is no header" : $"the {kind} is empty";
        IEnumerable<Column> expected = schema.Required.DefaultIfEmpty(schema.Columns[0]);
        string headings = string.Join(',', expected.Select(column => column.Name));
        return $"{fault}. The {schema.Name} table starts with {headings}.";
    }

    private void RejectDataAbove(SheetLine header, List<SheetLine> title, Sheet sheet)
    {
        foreach (SheetLine line in title.Where(line => !line.LooksLikeComment && LooksLikeData(line, header)))
        {
            string cause = $"this looks like data, but the header is below it, on line {header.Number}.";
            findings.Reject(sheet.PlaceOf(line), cause);
        }
    }

    /// <summary>Whether a line has as many numbers and as many filled cells as a row of the table needs.</summary>
    private bool LooksLikeData(SheetLine line, SheetLine header)
    {
        int numbersInRow = schema.Required.Count(column => !column.IsText);
        int filledInRow = schema.Required.Any() ? schema.Required.Count() : header.Width - 1;

        int numbers = line.Cells.Count(NumberText.IsNumber);
        int filled = line.Cells.Count(cell => cell.Length > 0);
        return numbers >= Math.Max(1, numbersInRow) && filled >= Math.Max(2, filledInRow);
    }
}
