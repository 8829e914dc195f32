namespace Reliability.Formats.Networks.Records;

/// <summary>Where a field stands in one kind of record, and what it may hold.</summary>
/// <remarks>The readers name their columns exactly as the format's manual does, such as RATE_A or BASKV.</remarks>
/// <param name="Position">The position in the record, counted from 1 as in the manuals.</param>
/// <param name="Name">What messages call the field.</param>
/// <param name="Bounds">The numbers that it may hold.</param>
/// <param name="Default">What an absent field stands for; null if a value is needed.</param>
internal sealed record RecordColumn(int Position, string Name, NumberBounds Bounds, double? Default = null)
{
    /// <summary>A column that holds a name or a label.</summary>
    public static RecordColumn Text(int position, string name) => new(position, name, NumberBounds.Any);
}
