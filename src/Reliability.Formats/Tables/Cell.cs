using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>One cell of a table.</summary>
/// <param name="Text">Its text, with no space around it.</param>
/// <param name="Place">Where it stands.</param>
internal readonly record struct Cell(string Text, InputPlace Place)
{
    public NumberMarks Marks { get; init; } = NumberMarks.Point;

    /// <summary>The unit that its format or its heading states; null for the column's own.</summary>
    public UnitOfMeasure? Unit { get; init; }
}
