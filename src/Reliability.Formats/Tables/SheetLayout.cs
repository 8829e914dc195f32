using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>Makes a table of a sheet of cells, which has any title, then the header, and then the body.</summary>
internal static class SheetLayout
{
    /// <summary>The table, or null once the reason is among the findings.</summary>
    public static Table? ToTable(Sheet sheet, TableSchema schema, Findings findings)
    {
        List<SheetLine> opening = [.. sheet.Lines.Take(Header.LinesSearched)];
        if (Header.Find(opening, schema).Line is not { } header)
        {
            InputPlace firstLine = new(sheet.Name, opening.FirstOrDefault()?.Number);
            findings.Reject(firstLine, WhyNoHeader(opening, sheet, schema));
            return null;
        }

        List<SheetLine> title = opening[..opening.IndexOf(header)];
        foreach (SheetLine line in title.Where(line => LooksLikeData(line, header, schema)))
        {
            string cause = $"this looks like data, but the header is below it, on line {header.Number}.";
            findings.Reject(sheet.PlaceOf(line), cause);
        }

        if (header.Fault is not null)
            findings.Reject(sheet.PlaceOf(header), header.Fault);
        Dictionary<Column, int> positions = Header.Match(header, sheet.PlaceOf(header), schema, findings);

        IEnumerable<SheetLine> body = sheet.Lines.Skip(title.Count + 1);
        char? decimalMark = DecimalMarkOf(sheet, body, positions);
        SheetRows rows = new(sheet, header.Width, positions, decimalMark, findings);
        return new Table(new InputPlace(sheet.Name), sheet.Name, body.Select(rows.ToRow), findings)
        {
            Columns = [.. positions.Keys],
            UnreadHeadings = [.. header.Cells.Where(heading => schema.Find(heading) is null)],
        };
    }

    private static string WhyNoHeader(List<SheetLine> opening, Sheet sheet, TableSchema schema)
    {
        if (opening.LastOrDefault() is { Cells: [], Fault: string parserFailure })
            return parserFailure;

        string kind = sheet.IsInWorkbook ? "sheet" : "file";
        string fault = opening.Count > 0 ? "there is no header" : $"the {kind} is empty";
        IEnumerable<Column> expected = schema.Required.DefaultIfEmpty(schema.Columns[0]);
        string headings = string.Join(',', expected.Select(column => column.Name));
        return $"{fault}. The {schema.Name} table starts with {headings}.";
    }

    /// <summary>Whether a line has as many numbers and as many filled cells as a row of the table needs.</summary>
    private static bool LooksLikeData(SheetLine line, SheetLine header, TableSchema schema)
    {
        int numbersInRow = schema.Required.Count(column => !column.IsText);
        int filledInRow = schema.Required.Any() ? schema.Required.Count() : header.Width - 1;

        int numbers = line.Cells.Count(NumberText.IsNumber);
        int filled = line.Cells.Count(cell => cell.Length > 0);
        return numbers >= Math.Max(1, numbersInRow) && filled >= Math.Max(2, filledInRow);
    }

    private static char? DecimalMarkOf(Sheet sheet, IEnumerable<SheetLine> body, Dictionary<Column, int> positions)
    {
        if (sheet.MarkIsCertain)
            return sheet.UsualDecimalMark;

        int[] numberPositions = [.. positions.Keys.Where(column => !column.IsText).Select(column => positions[column])];
        IEnumerable<string> numbers = body.SelectMany(line => numberPositions.Select(line.TextAt));
        return NumberText.DecimalMark(numbers, sheet.UsualDecimalMark);
    }
}
