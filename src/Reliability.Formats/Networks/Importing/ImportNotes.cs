using Reliability.Formats.Problems;
using Reliability.Studies.Settings;

namespace Reliability.Formats.Networks.Importing;

/// <summary>
/// What a reader left out or changed. Each kind of note makes one warning, however many cases there are. It is placed
/// at the first case.
/// </summary>
internal sealed class ImportNotes
{
    private const int NamesListed = 8;

    private readonly OrderedDictionary<string, Cases> casesByKind = [];

    /// <param name="place">Where the item stands.</param>
    /// <param name="kind">What happened to it, as the start of a sentence that a list of names completes.</param>
    /// <param name="name">The item.</param>
    public void Add(InputPlace place, string kind, string name)
    {
        if (casesByKind.TryGetValue(kind, out Cases? cases))
            cases.Add(name);
        else
            casesByKind.Add(kind, new Cases(place, [name]));
    }

    public void Report(Findings findings)
    {
        foreach ((string kind, Cases cases) in casesByKind)
            findings.Warn(cases.FirstPlace, $"{kind}: {NameLists.FirstFew(cases.Names, NamesListed)}.");
    }

    private sealed record Cases(InputPlace FirstPlace, List<string> Names)
    {
        /// <summary>A field that is read twice is noted once.</summary>
        public void Add(string name)
        {
            if (Names[^1] != name)
                Names.Add(name);
        }
    }
}
