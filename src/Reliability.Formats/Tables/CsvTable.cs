using nietras.SeparatedValues;
using Reliability.Formats.Problems;
using Reliability.Formats.Sources;

namespace Reliability.Formats.Tables;

/// <summary>Reads a table from delimited text. The separator is the one that makes sense of the header.</summary>
internal static class CsvTable
{
    private static readonly char[] Separators = [',', ';', '\t', '|'];

    public static Table? Read(IFileSource source, string file, TableSchema schema, Findings findings)
    {
        if (source.ReadText(file, findings) is not { } text)
            return null;

        char separator = Separators.MaxBy(candidate => SheetLayout.FindHeader(Lines(text, candidate), schema).Columns);
        Sheet sheet = new(
            file,
            Lines(text, separator),
            separator switch
            {
                ',' => '.',
                ';' => ',',
                _ => null,
            }
        )
        {
            MarkIsCertain = separator == ',' && !text.Contains('"'),
        };
        return SheetLayout.ToTable(sheet, schema, findings);
    }

    private static IEnumerable<SheetLine> Lines(string text, char separator) =>
        Sheet.UntilFailure(Parse(text, separator), failure =>
            failure is NotSupportedException ? "a row is millions of characters long. Is a quote left open?" : null
        );

    private static IEnumerable<SheetLine> Parse(string text, char separator)
    {
        using SepReader reader = Sep.New(separator)
            .Reader(o => o with { HasHeader = false, DisableColCountCheck = true })
            .FromText(text);

        // Lines are counted here because Sep numbers the first row of a headerless file 2.
        for (int number = 1; reader.MoveNext(); number += 1 + reader.Current.Span.Count('\n'))
        {
            SheetLine line = ToLine(reader.Current, number, separator);
            if (line.Cells.Any(cell => cell.Length > 0))
                yield return line;
        }
    }

    private static SheetLine ToLine(SepReader.Row row, int number, char separator)
    {
        string[] cells = new string[row.ColCount];
        string? fault = null;
        for (int i = 0; i < cells.Length; i++)
        {
            string cell = row[i].ToString().Trim();
            if (cell is ['"', .. string inner, '"'] && !inner.Replace("\"\"", "").Contains('"'))
                cell = inner.Replace("\"\"", "\"").Trim();
            else if (cell.AsSpan().ContainsAny('\n', separator) || cell.AsSpan().Count('"') % 2 != 0)
                fault =
                    "a quote (\") is left open, and swallows what follows. Put the cell in quotes, and double each quote in it.";
            cells[i] = CsvText.FromLiteral(cell);
        }
        return new SheetLine(number, cells, fault);
    }
}
