using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Reliability.Studies.Settings;

namespace Reliability.Formats.Results;

/// <summary>Turns a result into the text of result.json, and that text back into a result.</summary>
internal static class ResultJson
{
    private static readonly Dictionary<StudyKind, JsonTypeInfo> Types = new()
    {
        [StudyKind.Adequacy] = ResultJsonContext.Default.StudyResult,
        [StudyKind.CriticalStates] = ResultJsonContext.Default.CriticalStatesResult,
        [StudyKind.OperatingRisk] = ResultJsonContext.Default.OperatingRiskResult,
    };

    public static string Write(AnyResult result) =>
        JsonSerializer.Serialize(result, result.GetType(), ResultJsonContext.Default) + "\n";

    public static StudyResult ReadAdequacy(string json) =>
        Read(json) switch
        {
            StudyResult adequacy => adequacy,
            AnyResult other => throw new JsonException(
                $"This is a result of the kind {EnumNames.Of(other.Kind)}, which has no adequacy indices."
            ),
        };

    public static AnyResult Read(string json) =>
        JsonSerializer.Deserialize(json, ResultJsonContext.Default.ResultHeader) is { FormatVersion: 1 } header
        && Types.TryGetValue(header.Kind, out JsonTypeInfo? type)
            ? WithLists((AnyResult)JsonSerializer.Deserialize(json, type)!)
            : throw new JsonException("This is not a result of format version 1.");

    // The deserializer skips the initializers of absent fields.
    private static AnyResult WithLists(AnyResult result) =>
        result is StudyResult adequacy
            ? adequacy with
            {
                Criteria = adequacy.Criteria ?? [],
                Areas = adequacy.Areas ?? [],
            }
            : result;
}
