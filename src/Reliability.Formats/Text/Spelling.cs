namespace Reliability.Formats.Text;

/// <summary>Compares and quotes the words that users type.</summary>
internal static class Spelling
{
    private const int LongestQuote = 40;

    /// <summary>Only the letters and digits, in lower case: "Peak load (MW)" and peak_load_mw are the same.</summary>
    public static string Fold(string word) => string.Concat(word.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>The candidate that the word most likely stands for, or null if none is close.</summary>
    public static string? Closest(string word, IEnumerable<string> candidates)
    {
        string typed = Fold(word);
        if (typed.Length is 0 or > LongestQuote)
            return null;

        return candidates
            .Select(candidate => (Candidate: candidate, Folded: Fold(candidate)))
            .Select(c => (c.Candidate, c.Folded, Edits: Edits(typed, c.Folded)))
            .Where(c =>
                c.Edits <= Math.Min(3, c.Folded.Length / 3)
                || Abbreviates(typed, c.Folded)
                || Abbreviates(c.Folded, typed)
            )
            .OrderBy(c => c.Edits)
            .Select(c => c.Candidate)
            .FirstOrDefault();
    }

    /// <summary>A sentence that offers the closest choice, or else all of them.</summary>
    public static string Suggest(string word, IReadOnlyCollection<string> choices) =>
        Closest(word, choices) is { } closest
            ? $"Did you mean \"{closest}\"?"
            : $"The choices are {string.Join(", ", choices)}.";

    /// <summary>The user's text for a message: in quotes, short, and on one line.</summary>
    public static string Quote(string text)
    {
        string shown = text.Length > LongestQuote ? $"{text[..LongestQuote]}..." : text;
        return $"\"{string.Concat(shown.Select(c => char.IsControl(c) ? '?' : c))}\"";
    }

    /// <summary>The first few of some names, and how many more there are.</summary>
    public static string Some(IReadOnlyCollection<string> names, int shown = 5) =>
        string.Join(", ", names.Take(shown)) + (names.Count > shown ? $" and {names.Count - shown} more" : "");

    private static bool Abbreviates(string start, string whole) =>
        start.Length >= 3 && whole.StartsWith(start, StringComparison.Ordinal);

    /// <summary>The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other.</summary>
    private static int Edits(string a, string b)
    {
        int[,] edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                edits[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1,
                            edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }
        return edits[a.Length, b.Length];
    }
}
