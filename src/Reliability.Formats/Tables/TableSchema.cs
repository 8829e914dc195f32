using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>The name and the columns of one kind of table, in any format.</summary>
internal sealed record TableSchema(string Name, params Column[] Columns)
{
    /// <summary>
    /// Makes a column of a heading that the user chose, such as a series' name. It gives null for any other heading.
    /// </summary>
    public Func<string, Column?>? UserColumn { get; init; }

    /// <summary>Whether the table is another program's, whose further columns are expected and draw no warning.</summary>
    public bool ExpectsOtherColumns { get; init; }

    public IEnumerable<Column> Required => Columns.Where(column => column.Use == ColumnUse.Required);

    /// <summary>The column that a heading names, whatever its case, spacing and punctuation.</summary>
    public Column? Find(string heading)
    {
        string folded = Spelling.Fold(heading);
        Column? known = Array.Find(Columns, column => column.FoldedName == folded || column.Alias == folded);
        return known ?? UserColumn?.Invoke(heading);
    }
}
