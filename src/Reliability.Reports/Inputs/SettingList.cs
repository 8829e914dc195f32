using System.Text.Json;
using System.Text.Json.Serialization;

namespace Reliability.Reports.Inputs;

/// <summary>Settings as text, by their keys in a study file.</summary>
internal static partial class SettingList
{
    /// <summary>Those that have a value, in their declared order.</summary>
    public static OrderedDictionary<string, string> Of(StudySettings settings) =>
        new(
            JsonSerializer
                .SerializeToElement(settings, SettingsJson.Default.StudySettings)
                .EnumerateObject()
                .Select(setting =>
                    KeyValuePair.Create(
                        setting.Name,
                        setting.Value.ValueKind == JsonValueKind.String
                            ? setting.Value.ToString()
                            : setting.Value.GetRawText()
                    )
                )
        );

    [JsonSourceGenerationOptions(
        PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull
    )]
    [JsonSerializable(typeof(StudySettings))]
    private sealed partial class SettingsJson : JsonSerializerContext;
}
