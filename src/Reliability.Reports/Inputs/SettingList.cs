using System.Text.Json;
using System.Text.Json.Serialization;

namespace Reliability.Reports.Inputs;

/// <summary>Settings as text, by their keys in a study file.</summary>
internal static partial class SettingList
{
    /// <summary>Those that have a value, in their declared order.</summary>
    public static OrderedDictionary<string, string> Of(StudySettings settings)
    {
        JsonElement json = JsonSerializer.SerializeToElement(settings, SettingsJson.Default.StudySettings);
        OrderedDictionary<string, string> texts = [];
        foreach (JsonProperty setting in json.EnumerateObject())
            texts.Add(setting.Name, Unquoted(setting.Value));
        return texts;
    }

    private static string Unquoted(JsonElement value) =>
        value.ValueKind == JsonValueKind.String ? value.ToString() : value.GetRawText();

    [JsonSourceGenerationOptions(
        PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull
    )]
    [JsonSerializable(typeof(StudySettings))]
    private sealed partial class SettingsJson : JsonSerializerContext;
}
