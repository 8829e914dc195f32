namespace Reliability.Formats.Sources;

/// <summary>The files that programs leave beside a user's own.</summary>
internal static class Clutter
{
    /// <summary>Whether a file is hidden, an editor's lock or backup, or in a folder that is not the user's.</summary>
    /// <param name="name">A name with forward slashes, and no "." or "..".</param>
    public static bool Includes(string name) =>
        name.Split('/').Any(part => part is "__MACOSX" or ['.' or '~', ..] or [.., '~' or '#']);
}
