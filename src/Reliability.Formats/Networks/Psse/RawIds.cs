using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Names equipment by what identifies it in PSS/E, so that an id outlasts edits to the rest of the file.</summary>
internal sealed class RawIds(ImportNotes notes)
{
    private readonly Dictionary<string, int> uses = [];

    /// <summary>Such as L101-102-1, from the kind, the buses, and the circuit or machine id, which is 1 by default.</summary>
    public string Claim(InputPlace place, string kind, RecordField label, params ReadOnlySpan<string> buses)
    {
        string tidy = string.Concat(
            label.ToString().Select(c => char.IsLetterOrDigit(c) || "&@*#.".Contains(c) ? c : '_')
        );
        string id = $"{kind}{string.Join('-', buses)}-{(tidy.Length > 0 ? tidy : "1")}";
        int use = uses[id] = uses.GetValueOrDefault(id) + 1;
        if (use == 1)
            return id;

        notes.Add(place, "records that repeat an earlier id are read as further equipment", $"{id}~{use}");
        return $"{id}~{use}";
    }
}
