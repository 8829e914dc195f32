using System.Reflection;
using System.Text.Json.Serialization;

namespace Reliability.Studies.Settings;

/// <summary>The names, such as cross-entropy, by which files and options know the members of an enum.</summary>
internal static class EnumNames
{
    public static string Of<T>(T value)
        where T : struct, Enum =>
        typeof(T).GetField(value.ToString())?.GetCustomAttribute<JsonStringEnumMemberNameAttribute>()?.Name
        ?? value.ToString();
}
