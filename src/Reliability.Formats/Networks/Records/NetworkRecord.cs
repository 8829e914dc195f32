using System.Globalization;
using Reliability.Formats.Problems;
using static System.FormattableString;

namespace Reliability.Formats.Networks.Records;

/// <summary>A row of fields known by their position, which counts from 1 as in the formats' manuals.</summary>
/// <remarks>
/// Reading a malformed field, or an absent one that has no default, throws <see cref="MalformedFileException"/>. So the
/// order in which a reader takes the fields decides which of two faults the user is told of.
/// </remarks>
internal sealed class NetworkRecord(InputPlace place, RecordField[] fields)
{
    public InputPlace Place => place;

    public IReadOnlyList<RecordField> Fields => fields;

    /// <summary>The field at a position, which is absent past the end of the record.</summary>
    public RecordField this[int position] =>
        position <= fields.Length ? fields[position - 1] : RecordField.Absent(place.Line ?? 1);

    public RecordField this[RecordColumn column] => this[column.Position];

    public double Number(RecordColumn column)
    {
        RecordField field = this[column];
        if (field.IsAbsent)
            return column.Default ?? throw Fault(column, "a value is needed.");
        if (field.Number is not { } value || double.IsNaN(value))
            throw Fault(column, $"{field.Quote()} is not a number.");

        (double least, double most) = column.Bounds;
        if (value < least)
            throw Fault(column, Invariant($"{value} is too small: the least allowed is {least}."));
        if (value > most)
            throw Fault(column, Invariant($"{value} is too large: the most allowed is {most}."));
        return value;
    }

    public double Number(int position, string name, NumberBounds bounds) =>
        Number(new RecordColumn(position, name, bounds));

    public long WholeNumber(RecordColumn column)
    {
        double value = Number(column);
        if (!double.IsInteger(value))
            throw Fault(column, $"{this[column].Quote()} is not a whole number.");
        return (long)value;
    }

    /// <summary>Whether a status or a flag is 1.</summary>
    public bool IsOn(RecordColumn column) => WholeNumber(column) == 1;

    /// <summary>A whole number without its sign as an id, so that 7, 007 and 7.0 are one.</summary>
    public string Id(RecordColumn column) => Math.Abs(WholeNumber(column)).ToString(CultureInfo.InvariantCulture);

    public MalformedFileException Fault(RecordColumn column, string cause) =>
        new(PlaceOf(column.Position, $"{column.Position} ({column.Name})"), cause);

    /// <summary>A fault in a field that has no name.</summary>
    public MalformedFileException Fault(int position, string cause) => new(PlaceOf(position, $"{position}"), cause);

    private InputPlace PlaceOf(int position, string label) => place with { Line = this[position].Line, Column = label };
}
