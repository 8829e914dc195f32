using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>Makes a table of a sheet of cells: finds the header below any title, and matches it to the schema.</summary>
internal static class SheetLayout
{
    private const int LinesSearchedForHeader = 50;

    /// <summary>The first of the opening lines that names the most columns, and how many that is.</summary>
    public static (SheetLine? Line, int Columns) FindHeader(IEnumerable<SheetLine> lines, TableSchema schema) =>
        lines
            .Take(LinesSearchedForHeader)
            .Select(line =>
                (Line: (SheetLine?)line, Columns: line.Cells.Select(schema.Find).OfType<Column>().Distinct().Count())
            )
            .Prepend((Line: null, Columns: 0))
            .MaxBy(candidate => candidate.Columns);

    public static Table? ToTable(Sheet sheet, TableSchema schema, Findings findings)
    {
        List<SheetLine> opening = [.. sheet.Lines.Take(LinesSearchedForHeader)];
        if (FindHeader(opening, schema).Line is not { } header)
        {
            findings.Reject(
                new InputPlace(sheet.Name, opening.FirstOrDefault()?.Number),
                WhyNoHeader(opening, sheet, schema)
            );
            return null;
        }

        int width = Width(header);
        List<SheetLine> title = opening[..opening.IndexOf(header)];
        foreach (SheetLine above in title.Where(line => LooksLikeData(line, width, schema)))
            findings.Reject(
                new InputPlace(sheet.Name, above.Number),
                $"this looks like data, but the header is below it, on line {header.Number}."
            );
        if (header.Fault is not null)
            findings.Reject(new InputPlace(sheet.Name, header.Number), header.Fault);

        Dictionary<Column, int> positions = Header.Match(
            header.Cells,
            new InputPlace(sheet.Name, header.Number),
            schema,
            findings
        );
        IEnumerable<SheetLine> body = sheet.Lines.Skip(title.Count + 1);
        int[] numeric = [.. positions.Where(p => !p.Key.IsText).Select(p => p.Value)];
        char? decimalMark = sheet.MarkIsCertain
            ? sheet.UsualDecimalMark
            : NumberText.DecimalMark(
                body.SelectMany(line => numeric.Select(at => At(line, at))),
                sheet.UsualDecimalMark
            );
        return new Table(new InputPlace(sheet.Name), sheet.Name, body.Select(ToRow), findings)
        {
            Columns = [.. positions.Keys],
            UnreadHeadings = [.. header.Cells.Where(heading => schema.Find(heading) is null)],
        };

        Row ToRow(SheetLine line)
        {
            InputPlace place = new(sheet.Name, line.Number);
            string? fault = line.Fault ?? (sheet.IsInWorkbook ? null : Raggedness(line, width));
            if (fault is not null)
                findings.Reject(place, fault);
            else if (Width(line) > width)
                findings.Warn(place, $"{Spelling.Quote(line.Cells[Width(line) - 1])} has no heading, and is not read.");
            return new Row(place, CellOf, decimalMark, fault is null ? findings : null);

            Cell? CellOf(Column column) =>
                positions.TryGetValue(column, out int at)
                    ? new Cell(At(line, at), sheet.PlaceOf(line.Number, at, column), line.TypedAsText.Contains(at))
                    : null;
        }
    }

    private static string WhyNoHeader(List<SheetLine> opening, Sheet sheet, TableSchema schema)
    {
        if (opening is [.., { Cells: [], Fault: string unreadable }])
            return unreadable;
        string fault =
            opening.Count > 0 ? "there is no header"
            : sheet.IsInWorkbook ? "the sheet is empty"
            : "the file is empty";
        return $"{fault}. The {schema.Name} table starts with {string.Join(',', schema.Required.DefaultIfEmpty(schema.Columns[0]).Select(column => column.Name))}.";
    }

    /// <summary>A cell too many or too few may have shifted the others, so neither is forgiven. Empty ones at the end are.</summary>
    private static string? Raggedness(SheetLine line, int width) =>
        line.Cells.Length < width ? $"the header has {width} columns, but this row has only {line.Cells.Length}."
        : Width(line) > width
            ? $"the header has {width} columns, but this row has {Width(line)}. Is there a separator inside a number or a name?"
        : null;

    private static string At(SheetLine line, int position) => position < line.Cells.Length ? line.Cells[position] : "";

    private static int Width(SheetLine line) => Array.FindLastIndex(line.Cells, cell => cell.Length > 0) + 1;

    private static bool LooksLikeData(SheetLine line, int width, TableSchema schema) =>
        line.Cells.Count(NumberText.IsNumber) >= Math.Max(1, schema.Required.Count(column => !column.IsText))
        && line.Cells.Count(cell => cell.Length > 0)
            >= Math.Max(2, schema.Required.Any() ? schema.Required.Count() : width - 1);
}
