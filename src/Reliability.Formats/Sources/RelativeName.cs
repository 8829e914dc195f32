namespace Reliability.Formats.Sources;

/// <summary>File names for a source that is closed to everything outside it.</summary>
internal static class RelativeName
{
    /// <summary>The name with forward slashes and no "." or "..", or null if it is absolute or leads outside.</summary>
    public static string? Confine(string name)
    {
        bool startsAtRoot = name is ['/' or '\\', ..];
        bool startsWithDrive = name is [_, ':', ..];
        if (startsAtRoot || startsWithDrive)
            return null;

        List<string> parts = [];
        foreach (string part in name.Split('/', '\\'))
        {
            if (part is "" or ".")
                continue;

            if (part != "..")
                parts.Add(part);
            else if (parts.Count > 0)
                parts.RemoveAt(parts.Count - 1);
            else
                return null;
        }
        return string.Join('/', parts);
    }
}
