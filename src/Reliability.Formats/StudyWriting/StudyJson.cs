using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Reliability.Formats.Settings;
using Reliability.Formats.StudyReading;

namespace Reliability.Formats.StudyWriting;

/// <summary>The study file of a study whose tables are written beside it, under their own names.</summary>
internal static class StudyJson
{
    public const string SchemaName = "study.schema.json";

    // A number of this size or more stays text, unless it is a whole one that a long holds.
    private const double LargeNumber = 1e15;

    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Of(StudyInput input)
    {
        Study study = input.Study;
        JsonObject root = new()
        {
            ["$schema"] = SchemaName,
            ["formatVersion"] = StudyReader.FormatVersion,
            ["name"] = study.Name,
            ["baseMva"] = study.System.BaseMva,
            ["settings"] = ToObject(input.GivenSettings, value => value.Setting.Key, ToNode),
        };
        if (input.GivenSweep is { } sweep)
            root["sweep"] = sweep.ToNode();
        if (!study.Criteria.IsEmpty)
            root["criteria"] = ToObject(study.Criteria, criterion => criterion.Index, criterion => criterion.Limit);
        if (!input.Notes.Assumptions.IsEmpty)
            root["warnings"] = new JsonArray([.. input.Notes.Assumptions.Select(warning => (JsonNode)warning)]);
        if (input.OutputFolder is not null || input.PrintJson)
            root["output"] = new JsonObject { ["folder"] = input.OutputFolder, ["json"] = input.PrintJson };
        return root.ToJsonString(Readable);
    }

    private static JsonObject ToObject<T>(IEnumerable<T> items, Func<T, string> keyOf, Func<T, JsonNode?> valueOf) =>
        new(items.Select(item => KeyValuePair.Create(keyOf(item), valueOf(item))));

    /// <summary>A setting's text as the kind of JSON value that it looks like. A list always stays text.</summary>
    private static JsonNode ToNode(SettingValue value)
    {
        string text = value.Text;
        if (value.Setting.IsList)
            return text;
        if (bool.TryParse(text, out bool truth))
            return truth;
        if (long.TryParse(text, CultureInfo.InvariantCulture, out long whole))
            return whole;

        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        if (isNumber && Math.Abs(number) < LargeNumber)
            return number;
        return text.ToLowerInvariant();
    }
}
