namespace Reliability.Formats.Text;

/// <summary>Compares and quotes the words that users type.</summary>
internal static class Spelling
{
    private const int LongestQuote = 40;
    private const int LongestQuotedHeading = 100;
    private const int ShortestAbbreviation = 3;

    // A misspelling may have one edit for each few letters of the right word, up to a limit.
    private const int LettersPerEdit = 3;
    private const int MostEdits = 3;

    /// <summary>Only the letters and digits, in lower case: "Peak load (MW)" and peak_load_mw are the same.</summary>
    public static string Fold(string word) =>
        string.Concat(Accents.Compose(word).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>
    /// The same text for names that look the same, whatever characters hold their accents and spaces.
    /// </summary>
    public static string AsSeen(string name) => Accents.Compose(name).Replace('\u00A0', ' ');

    /// <summary>The same text for names that look the same but for their case.</summary>
    public static string Caseless(string name) => AsSeen(name).ToUpperInvariant();

    /// <summary>The text with the usual letters and signs for the full-width ones of East Asian keyboards.</summary>
    public static string Narrow(string text)
    {
        const char First = '\uFF01';
        const char Last = '\uFF5E';
        if (!text.AsSpan().ContainsAnyInRange(First, Last))
            return text;
        return string.Concat(text.Select(sign => sign is >= First and <= Last ? (char)(sign - First + '!') : sign));
    }

    /// <summary>The runs of letters in a text, in lower case.</summary>
    public static string[] Words(string text)
    {
        string spaced = string.Concat(text.Select(letter => char.IsLetter(letter) ? letter : ' '));
        return spaced.ToLowerInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>The candidate that the word most likely stands for, or null if none is close.</summary>
    public static string? Closest(string word, IEnumerable<string> candidates)
    {
        string typed = Fold(word);
        if (typed.Length is 0 or > LongestQuote)
            return null;

        string? closest = null;
        int fewestEdits = int.MaxValue;
        foreach (string candidate in candidates)
        {
            string folded = Fold(candidate);
            int edits = EditDistance(typed, folded);
            bool isMisspelling = edits <= Math.Min(MostEdits, folded.Length / LettersPerEdit);
            bool isClose = isMisspelling || Abbreviates(typed, folded) || Abbreviates(folded, typed);
            if (isClose && edits < fewestEdits)
            {
                closest = candidate;
                fewestEdits = edits;
            }
        }
        return closest;
    }

    /// <summary>A sentence that offers the closest choice, or else all of them.</summary>
    public static string Suggest(string word, IReadOnlyCollection<string> choices) =>
        Closest(word, choices) is { } closest
            ? $"Did you mean \"{closest}\"?"
            : $"The choices are {string.Join(", ", choices)}.";

    /// <summary>The user's text for a message: in quotes, short, and on one line.</summary>
    public static string Quote(string text) => Quote(text, LongestQuote);

    /// <summary>The same for a heading, which may be long and differ from the next only at its end.</summary>
    public static string QuoteHeading(string heading) => Quote(heading, LongestQuotedHeading);

    private static string Quote(string text, int longest)
    {
        string shortened = text.Length > longest ? $"{text[..longest]}..." : text;
        string printable = string.Concat(shortened.Select(c => char.IsControl(c) ? '?' : c));
        return $"\"{printable}\"";
    }

    private static bool Abbreviates(string start, string whole) =>
        start.Length >= ShortestAbbreviation && whole.StartsWith(start, StringComparison.Ordinal);

    /// <summary>
    /// The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other.
    /// </summary>
    private static int EditDistance(string from, string to)
    {
        // edits[i, j] is the distance from the first i letters of one word to the first j letters of the other.
        int[,] edits = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
            edits[i, 0] = i;
        for (int j = 0; j <= to.Length; j++)
            edits[0, j] = j;

        for (int i = 1; i <= from.Length; i++)
        {
            for (int j = 1; j <= to.Length; j++)
            {
                int byDeletion = edits[i - 1, j] + 1;
                int byInsertion = edits[i, j - 1] + 1;
                int byReplacement = edits[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
                edits[i, j] = Math.Min(Math.Min(byDeletion, byInsertion), byReplacement);

                bool havePairs = i > 1 && j > 1;
                bool pairIsSwapped = havePairs && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
                if (pairIsSwapped)
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }
        return edits[from.Length, to.Length];
    }
}
