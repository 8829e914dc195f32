namespace Reliability.Studies.Results;

/// <summary>The rows of every table of curtailment by cause, each with a key for files and a name for people.</summary>
internal static class CurtailmentRows
{
    /// <summary>The total and its three causes.</summary>
    public static IEnumerable<(string Key, string Name, SpellIndices Spells)> Of(CurtailmentResult result) =>
        [
            ("total", "All causes", result.Total),
            ("must-run", "Low load or must-run units", result.ByMustRun),
            ("network", "The network", result.ByNetwork),
            ("both", "Both", result.ByBoth),
        ];
}
