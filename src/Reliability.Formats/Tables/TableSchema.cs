using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>What a reader does with a column.</summary>
internal enum ColumnUse
{
    Required,
    Optional,

    /// <summary>Known, and with no bearing on any result, so it is passed over without a warning.</summary>
    Descriptive,
}

/// <summary>A column that a table may have. It holds numbers unless <paramref name="IsText"/>.</summary>
internal sealed record Column(string Name, ColumnUse Use = ColumnUse.Required, bool IsText = false)
{
    public string FoldedName { get; } = Spelling.Fold(Name);

    /// <summary>Another heading that means the same, folded.</summary>
    public string? Alias { get; init; }
}

/// <summary>The name and the columns of one kind of table, in any format.</summary>
internal sealed record TableSchema(string Name, params Column[] Columns)
{
    /// <summary>Makes a column of a heading that the user chose, such as a series' name; gives null for any other.</summary>
    public Func<string, Column?>? UserColumn { get; init; }

    public IEnumerable<Column> Required => Columns.Where(column => column.Use == ColumnUse.Required);

    /// <summary>The column that a heading names, whatever its case, spacing and punctuation.</summary>
    public Column? Find(string heading)
    {
        string folded = Spelling.Fold(heading);
        return Array.Find(Columns, column => column.FoldedName == folded || column.Alias == folded)
            ?? UserColumn?.Invoke(heading);
    }
}
