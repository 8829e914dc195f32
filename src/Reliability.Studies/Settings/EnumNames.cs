using System.Reflection;
using System.Text.Json.Serialization;

namespace Reliability.Studies.Settings;

/// <summary>The names, such as cross-entropy, by which files and options know the members of an enum.</summary>
internal static class EnumNames
{
    public static string Of<T>(T value)
        where T : struct, Enum
    {
        string nameInCode = value.ToString();
        FieldInfo? member = typeof(T).GetField(nameInCode);
        string? nameInFiles = member?.GetCustomAttribute<JsonStringEnumMemberNameAttribute>()?.Name;
        return nameInFiles ?? nameInCode;
    }
}
