namespace Reliability.Formats.Sources;

/// <summary>File names for a source that is closed to everything outside it.</summary>
internal static class RelativeName
{
    /// <summary>Whether the name starts at a root or with a drive, on any system.</summary>
    public static bool IsAbsolute(string name) => name is ['/' or '\\', ..] or [_, ':', ..];

    /// <summary>The folder of a name with forward slashes, with its own slash; empty if there is none.</summary>
    public static string FolderOf(string name) => name[..(name.LastIndexOf('/') + 1)];

    /// <summary>The name with forward slashes and no "." or "..", or null if it is absolute or leads outside.</summary>
    public static string? Confine(string name)
    {
        if (IsAbsolute(name))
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
