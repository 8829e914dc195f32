using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Importing;

/// <summary>Reads the fields in which 0 has no meaning, and in which programs write it for "not given".</summary>
internal static class ZeroDefaults
{
    /// <summary>The number or, for a 0, the column's default, which is then noted.</summary>
    public static double NumberOrDefault(this NetworkRecord record, RecordColumn column, ImportNotes notes) =>
        TakesDefault(record, column, notes) ? column.Default!.Value : record.Number(column);

    /// <summary>As <see cref="NumberOrDefault"/>, for a code that is a whole number.</summary>
    public static long CodeOrDefault(this NetworkRecord record, RecordColumn column, ImportNotes notes) =>
        TakesDefault(record, column, notes) ? (long)column.Default!.Value : record.WholeNumber(column);

    private static bool TakesDefault(NetworkRecord record, RecordColumn column, ImportNotes notes)
    {
        if (record[column].Number != 0)
            return false;

        string note = $"a 0 for {column.Name} has no meaning, and is read as the default";
        notes.Add(record.Place, note, $"line {record.Place.Line}");
        return true;
    }
}
