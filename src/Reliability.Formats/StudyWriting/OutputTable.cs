using Reliability.Formats.Tables;

namespace Reliability.Formats.StudyWriting;

/// <summary>A table to write, with its header as the first line.</summary>
internal sealed record OutputTable(TableSchema Schema, IEnumerable<IEnumerable<string>> Lines)
{
    public bool HasRows => Lines.Skip(1).Any();

    /// <summary>
    /// A table of rows that all have the same columns. With no rows, it is a header of the required columns.
    /// </summary>
    public static OutputTable Of(TableSchema schema, IEnumerable<OutputCell[]> cellsByRow)
    {
        OutputCell[][] rows = [.. cellsByRow];
        if (rows.Length == 0)
            return new OutputTable(schema, [schema.Required.Select(column => column.Name)]);

        int[] keptColumns = [.. Enumerable.Range(0, rows[0].Length).Where(HasUnusualCell)];
        IEnumerable<string> header = keptColumns.Select(at => rows[0][at].Heading);
        return new OutputTable(schema, [header, .. rows.Select(KeptTexts)]);

        bool HasUnusualCell(int column) => rows.Any(row => !row[column].IsUsual);

        IEnumerable<string> KeptTexts(OutputCell[] row) =>
            keptColumns.Select(at => CsvText.EscapeFormula(row[at].Text));
    }
}
