using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Reliability.Studies.Settings;

namespace Reliability.Formats.Results;

/// <summary>Turns a result into the text of result.json, and that text back into a result.</summary>
internal static class ResultJson
{
    private const int FormatVersion = 1;

    private static readonly Dictionary<StudyKind, JsonTypeInfo> TypeByKind = new()
    {
        [StudyKind.Adequacy] = ResultJsonContext.Default.StudyResult,
        [StudyKind.CriticalStates] = ResultJsonContext.Default.CriticalStatesResult,
        [StudyKind.OperatingRisk] = ResultJsonContext.Default.OperatingRiskResult,
    };

    /// <summary>Sets up the serializer on another thread, since that takes a fifth of a short run.</summary>
    public static void PrepareInBackground() =>
        Task.Run(() => ResultJsonContext.Default.Options.GetTypeInfo(typeof(StudyResult)));

    public static string Write(AnyResult result) =>
        JsonSerializer.Serialize(result, result.GetType(), ResultJsonContext.Default) + "\n";

    public static StudyResult ReadAdequacy(string json)
    {
        AnyResult result = Read(json);
        if (result is StudyResult adequacy)
            return adequacy;

        string kind = EnumNames.Of(result.Kind);
        throw new JsonException($"This is a result of the kind {kind}, which has no adequacy indices.");
    }

    public static AnyResult Read(string json)
    {
        ResultHeader? header = JsonSerializer.Deserialize(json, ResultJsonContext.Default.ResultHeader);
        if (header?.FormatVersion != FormatVersion || !TypeByKind.TryGetValue(header.Kind, out JsonTypeInfo? type))
            throw new JsonException($"This is not a result of format version {FormatVersion}.");

        AnyResult result = (AnyResult)JsonSerializer.Deserialize(json, type)!;
        return result is StudyResult adequacy ? WithAbsentListsEmpty(adequacy) : result;
    }

    // The deserializer skips the initializers of absent fields, which leaves them null.
    private static StudyResult WithAbsentListsEmpty(StudyResult result) =>
        result with
        {
            Criteria = result.Criteria ?? [],
            Areas = result.Areas ?? [],
        };
}
