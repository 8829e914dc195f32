namespace Reliability.Studies.Settings;

/// <summary>How messages list what they are about.</summary>
internal static class NameLists
{
    /// <summary>The first few of some names, and how many more there are.</summary>
    public static string FirstFew(IReadOnlyCollection<string> names, int shown = 5)
    {
        string firstFew = string.Join(", ", names.Take(shown));
        return names.Count > shown ? $"{firstFew} and {names.Count - shown} more" : firstFew;
    }
}
