using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>The name and the columns of one kind of table, in any format.</summary>
internal sealed record TableSchema(string Name, params Column[] Columns)
{
    /// <summary>
    /// Makes a column of a heading that the user chose, such as a series' name. It gives null for any other heading.
    /// </summary>
    public Func<string, Column?>? UserColumn { get; init; }

    /// <summary>
    /// Set for a table whose reader makes its own sense of the headings that name no column, and reports those that
    /// it leaves. It tells whether a heading is one that the reader may take.
    /// </summary>
    public Func<Heading, bool>? MayAdopt { get; init; }

    /// <summary>Whether the table is another program's, whose other columns are expected and draw no warning.</summary>
    public bool ExpectsOtherColumns { get; init; }

    public IEnumerable<Column> Required => Columns.Where(column => column.Use == ColumnUse.Required);
}
