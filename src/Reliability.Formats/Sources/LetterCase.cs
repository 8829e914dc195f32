namespace Reliability.Formats.Sources;

/// <summary>Finds a file as Windows would, where the case of its letters matters.</summary>
internal static class LetterCase
{
    /// <summary>The name as it is spelled where it is kept; null if there is no such file or folder.</summary>
    /// <param name="name">A name with forward slashes.</param>
    /// <param name="entriesOf">The files and subfolders of a folder, which is empty or ends with a slash.</param>
    /// <exception cref="IOException">Several names differ from it only in case, and none is the same.</exception>
    public static string? Respell(string name, Func<string, IEnumerable<string>> entriesOf)
    {
        string folder = "";
        foreach (string part in name.Split('/'))
        {
            string? spelled = part is "" or "." or ".." ? part : Match(part, entriesOf(folder));
            if (spelled is null)
                return null;
            folder += $"{spelled}/";
        }
        return folder[..^1];
    }

    private static string? Match(string part, IEnumerable<string> entries)
    {
        string[] alike = [.. entries.Where(entry => entry.Equals(part, StringComparison.OrdinalIgnoreCase))];
        if (alike.Contains(part))
            return part;
        if (alike.Length <= 1)
            return alike.FirstOrDefault();

        string names = string.Join(" and ", alike.Order(StringComparer.Ordinal));
        throw new IOException($"it may be either of {names}, whose names differ only in case. Rename one.");
    }
}
