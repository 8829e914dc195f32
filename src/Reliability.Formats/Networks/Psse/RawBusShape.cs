using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Tells a bus's record by its shape, where its place in the file does not say what it is.</summary>
internal static class RawBusShape
{
    private const int NameInRevision23 = 10;

    public static bool IsOfAnyRevision(NetworkRecord record) => IsOfRevision23(record) || IsOfLaterRevision(record);

    /// <summary>Nine numbers, any but the first two of which may be left out, and then the name.</summary>
    public static bool IsOfRevision23(NetworkRecord record)
    {
        bool startsWithNumbers = record[1].Number is not null && record[2].Number is not null;
        bool hasOnlyNumbers = record.Fields.Take(NameInRevision23 - 1).All(field => !IsText(field));
        return startsWithNumbers && hasOnlyNumbers && IsText(record[NameInRevision23]);
    }

    /// <summary>The number, the name, the base voltage and the type.</summary>
    private static bool IsOfLaterRevision(NetworkRecord record)
    {
        bool hasType = record[4].Number is { } type && NumberBounds.BusType.Contains(type);
        return record[1].Number > 0 && record[2].IsQuoted && record[3].Number is not null && hasType;
    }

    private static bool IsText(RecordField field) => !field.IsAbsent && field.Number is null;
}
