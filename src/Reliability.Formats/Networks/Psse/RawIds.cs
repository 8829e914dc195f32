using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Psse;

/// <summary>
/// Names equipment by what identifies it in PSS/E, so that an id outlasts edits to the rest of the file.
/// </summary>
internal sealed class RawIds(ImportNotes notes)
{
    private const string DefaultLabel = "1";
    private const string SymbolsKept = "&@*#.";

    private readonly Dictionary<string, int> usesById = [];

    /// <summary>An id that no other equipment has, such as L101-102-1. Its second use gives L101-102-1~2.</summary>
    /// <param name="place">Where the record stands.</param>
    /// <param name="prefix">The letters that tell the kind of equipment.</param>
    /// <param name="label">The circuit or machine id, which is 1 by default.</param>
    /// <param name="buses">The buses that the equipment touches.</param>
    public string Claim(InputPlace place, string prefix, RecordField label, params ReadOnlySpan<string> buses)
    {
        string id = Of(prefix, label, buses);
        int uses = usesById.GetValueOrDefault(id) + 1;
        usesById[id] = uses;
        if (uses == 1)
            return id;

        string numberedId = $"{id}~{uses}";
        notes.Add(place, "records that repeat an earlier id are read as further equipment", numberedId);
        return numberedId;
    }

    /// <summary>The id of the first equipment with these buses and this label.</summary>
    public static string Of(string prefix, RecordField label, params ReadOnlySpan<string> buses) =>
        $"{prefix}{string.Join('-', buses)}-{Tidy(label.ToString())}";

    private static string Tidy(string label)
    {
        if (label.Length == 0)
            return DefaultLabel;
        return string.Concat(label.Select(c => char.IsLetterOrDigit(c) || SymbolsKept.Contains(c) ? c : '_'));
    }
}
