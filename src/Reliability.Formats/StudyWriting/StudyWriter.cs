using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Reliability.Formats.Problems;
using Reliability.Formats.Settings;
using Reliability.Formats.Sources;
using Reliability.Formats.StudyReading;
using Reliability.Formats.SystemTables;
using Reliability.Formats.Tables;

namespace Reliability.Formats.StudyWriting;

/// <summary>Writes a study as a folder of a study file, its JSON Schema and CSV tables.</summary>
internal static class StudyWriter
{
    public const string SchemaName = "study.schema.json";

    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string SchemaText()
    {
        using StreamReader reader = new(typeof(StudyWriter).Assembly.GetManifestResourceStream(SchemaName)!);
        return reader.ReadToEnd();
    }

    /// <summary>Writes the files, the study file last, and returns their names.</summary>
    /// <exception cref="InvalidStudyException">The folder already holds a file that would be overwritten, or be read as part of the study.</exception>
    public static IReadOnlyList<string> Write(StudyInput input, string folder)
    {
        string[] reserved = [StandardNames.Study, SchemaName, .. SystemReader.Schemas.Select(TableFinder.DefaultFile)];
        if (reserved.Where(name => Path.Exists(Path.Combine(folder, name))).ToArray() is [_, ..] taken)
            throw new InvalidStudyException([
                new InputPlace(folder).Problem(
                    $"it already holds {string.Join(", ", taken)}. Nothing was written: name another folder."
                ),
            ]);

        Directory.CreateDirectory(folder);
        List<string> written = [];
        foreach (
            OutputTable table in new EquipmentTables(input.Study.System, input.Notes)
                .All()
                .Concat(WeatherTables.All(input.Study.System))
        )
            Create(TableFinder.DefaultFile(table.Schema), text => CsvText.Write(text, table.Lines));
        Create(SchemaName, text => text.Write(SchemaText()));
        Create(StandardNames.Study, text => text.WriteLine(StudyJson(input).ToJsonString(Readable)));
        return written;

        void Create(string name, Action<TextWriter> write)
        {
            using StreamWriter text = new(new FileStream(Path.Combine(folder, name), FileMode.CreateNew))
            {
                NewLine = "\n",
            };
            write(text);
            written.Add(name);
        }
    }

    private static JsonObject StudyJson(StudyInput input)
    {
        Study study = input.Study;
        JsonObject root = new()
        {
            ["$schema"] = SchemaName,
            ["formatVersion"] = StudyReader.FormatVersion,
            ["name"] = study.Name,
            ["baseMva"] = study.System.BaseMva,
            ["settings"] = new JsonObject(
                input.GivenSettings.Select(value =>
                    KeyValuePair.Create(value.Setting.Key, (JsonNode?)SettingJson(value))
                )
            ),
        };
        if (input.GivenSweep is { } sweep)
            root["sweep"] = sweep.ToNode();
        if (!study.Criteria.IsEmpty)
            root["criteria"] = new JsonObject(
                study.Criteria.Select(criterion => KeyValuePair.Create(criterion.Index, (JsonNode?)criterion.Limit))
            );
        if (!input.Notes.Assumptions.IsEmpty)
            root["warnings"] = new JsonArray([.. input.Notes.Assumptions.Select(warning => (JsonNode)warning)]);
        if (input.OutputFolder is not null || input.PrintJson)
            root["output"] = new JsonObject { ["folder"] = input.OutputFolder, ["json"] = input.PrintJson };
        return root;
    }

    private static JsonNode SettingJson(SettingValue value) =>
        value.Setting.IsList ? value.Text
        : bool.TryParse(value.Text, out bool truth) ? truth
        : long.TryParse(value.Text, CultureInfo.InvariantCulture, out long whole) ? whole
        : double.TryParse(value.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && Math.Abs(number) < 1e15
            ? number
        : value.Text.ToLowerInvariant();
}
