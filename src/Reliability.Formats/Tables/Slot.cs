using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>A column of a sheet: its position, counted from 0, and its heading.</summary>
internal sealed record Slot(int Position, Heading Heading)
{
    /// <summary>
    /// Whether messages call it by its heading, since that is not the name of the column it is read as.
    /// </summary>
    public bool KeepsHeading { get; init; }

    /// <summary>The heading for a message.</summary>
    public string Quoted => Heading.Text.Length == 0 ? "one with no heading" : Spelling.QuoteHeading(Heading.Text);

    /// <summary>What the place of a cell calls it, where it is read as this column.</summary>
    public string LabelOf(Column column) => KeepsHeading && Heading.Text.Length > 0 ? Heading.Text : column.Name;
}
