using System.Globalization;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Records;

/// <summary>A row of fields known by their position. Columns count from 1, as the formats' manuals do.</summary>
/// <remarks>Reading a malformed field, or an absent one that has no default, throws <see cref="MalformedFileException"/>.</remarks>
internal sealed class NetworkRecord(InputPlace place, RecordField[] fields)
{
    public InputPlace Place => place;

    public IReadOnlyList<RecordField> Fields => fields;

    /// <summary>An absent field beyond the end.</summary>
    public RecordField this[int column] => column <= fields.Length ? fields[column - 1] : new(default, place.Line ?? 1);

    public double Number(int column, string name, NumberBounds bounds, double? absent = null)
    {
        RecordField field = this[column];
        if (field.IsAbsent)
            return absent ?? throw Fault(column, name, "a value is needed.");
        if (field.Number is not { } value || double.IsNaN(value))
            throw Fault(column, name, $"{field.Quote()} is not a number.");
        if (value < bounds.Least)
            throw Fault(
                column,
                name,
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{value} is too small: the least allowed is {bounds.Least}."
                )
            );
        if (value > bounds.Most)
            throw Fault(
                column,
                name,
                string.Create(CultureInfo.InvariantCulture, $"{value} is too large: the most allowed is {bounds.Most}.")
            );
        return value;
    }

    public long Whole(int column, string name, NumberBounds bounds, long? absent = null) =>
        Number(column, name, bounds, absent) is var value && double.IsInteger(value)
            ? (long)value
            : throw Fault(column, name, $"{this[column].Quote()} is not a whole number.");

    /// <summary>A whole number as an id, so that 7, 007 and 7.0 are one.</summary>
    public string Id(int column, string name, NumberBounds bounds, long? absent = null) =>
        Math.Abs(Whole(column, name, bounds, absent)).ToString(CultureInfo.InvariantCulture);

    public InputPlace PlaceOf(int column, string? name) =>
        place with
        {
            Line = this[column].Line,
            Column = name is null ? $"{column}" : $"{column} ({name})",
        };

    public MalformedFileException Fault(int column, string? name, string cause) => new(PlaceOf(column, name), cause);
}
