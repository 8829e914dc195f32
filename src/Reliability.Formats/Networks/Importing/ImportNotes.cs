using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Importing;

/// <summary>What a reader left out or changed. Each kind makes one warning, placed at its first case, however many there are.</summary>
internal sealed class ImportNotes
{
    private const int NamesListed = 8;

    private readonly OrderedDictionary<string, (InputPlace First, List<string> Names)> byKind = [];

    /// <param name="place">Where the item stands.</param>
    /// <param name="kind">What befell it, as the start of a sentence that a list of names completes.</param>
    /// <param name="name">The item.</param>
    public void Add(InputPlace place, string kind, string name)
    {
        if (byKind.TryGetValue(kind, out (InputPlace First, List<string> Names) cases))
            cases.Names.Add(name);
        else
            byKind.Add(kind, (place, [name]));
    }

    public void Report(Findings findings)
    {
        foreach ((string kind, (InputPlace first, List<string> names)) in byKind)
        {
            string more = names.Count > NamesListed ? $" and {names.Count - NamesListed} more" : "";
            findings.Warn(first, $"{kind}: {string.Join(", ", names.Take(NamesListed))}{more}.");
        }
    }
}
