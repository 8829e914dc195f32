using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>A column that a table may have. It holds numbers unless <paramref name="IsText"/>.</summary>
internal sealed record Column(string Name, ColumnUse Use = ColumnUse.Required, bool IsText = false)
{
    public string FoldedName { get; } = Spelling.Fold(Name);

    /// <summary>Another heading that means the same, folded.</summary>
    public string? Alias { get; init; }
}
