using System.Text.RegularExpressions;

namespace Reliability.Storage;

/// <summary>The form of a study's id, such as <c>rts79-3f9a0c51b27e</c>: its name and then part of a hash.</summary>
internal static partial class StudyIds
{
    private const int MaxNameLength = 40;
    private const int HashDigits = 12;

    public static string Create(string prefix, string studyName, byte[] hash)
    {
        string digits = Convert.ToHexStringLower(hash)[..HashDigits];
        return $"{prefix}{Simplify(studyName)}-{digits}";
    }

    public static bool IsValid(string id) => ValidId().IsMatch(id);

    /// <summary>The name in lower-case letters, digits and hyphens alone.</summary>
    private static string Simplify(string studyName)
    {
        string name = OtherCharacters().Replace(studyName.ToLowerInvariant(), "-").Trim('-');
        if (name.Length == 0)
            return "study";
        return name.Length > MaxNameLength ? name[..MaxNameLength] : name;
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex OtherCharacters();

    [GeneratedRegex(@"^[a-z0-9-]{1,90}\z")]
    private static partial Regex ValidId();
}
