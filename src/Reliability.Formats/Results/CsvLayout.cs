using Reliability.Formats.Tables;

namespace Reliability.Formats.Results;

/// <summary>The columns of a table of results, each heading beside the cell that it takes from a row.</summary>
/// <remarks>Each call adds its columns on the right, and returns this layout.</remarks>
internal sealed class CsvLayout<TRow>
{
    private readonly List<(string Heading, Func<TRow, string> CellOf)> columns = [];

    public IEnumerable<string> Headings => columns.Select(column => column.Heading);

    /// <summary>Text that the program chose, such as the name of a method. It is written as it is.</summary>
    public CsvLayout<TRow> Label(string heading, Func<TRow, string> of)
    {
        columns.Add((heading, of));
        return this;
    }

    /// <summary>Text that the user chose, such as an id, which a spreadsheet must not run as a formula.</summary>
    public CsvLayout<TRow> UserText(string heading, Func<TRow, string> of) =>
        Label(heading, row => CsvText.EscapeFormula(of(row)));

    /// <summary>The cell is empty for null.</summary>
    public CsvLayout<TRow> Number(string heading, Func<TRow, double?> of) =>
        Label(heading, row => CsvText.Number(of(row)));

    public CsvLayout<TRow> Truth(string heading, Func<TRow, bool> of) =>
        Label(heading, row => of(row) ? "true" : "false");

    /// <summary>Two columns: an estimate and its standard error.</summary>
    public CsvLayout<TRow> WithError(string heading, Func<TRow, Estimate?> of) =>
        Number(heading, row => of(row)?.Value).Number($"{heading}_se", row => of(row)?.StandardError);

    public IEnumerable<string> CellsOf(TRow row) => columns.Select(column => column.CellOf(row));

    /// <summary>The text of the table, with its header.</summary>
    public string Write(IEnumerable<TRow> rows) => CsvText.Table(Headings, rows.Select(CellsOf));
}
