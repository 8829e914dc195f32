using System.Text.Json;
using Json.Schema;
using Reliability.Formats.Settings;
using Reliability.Formats.StudyReading;
using Reliability.Formats.StudyWriting;
using Reliability.Formats.SystemTables;
using Reliability.Formats.Tables;
using Reliability.Formats.Tables.Finding;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.StudyReading;

/// <summary>Holds the JSON Schema to what the reader accepts.</summary>
public class SchemaTests
{
    private static readonly JsonElement Root = JsonElement.Parse(StudyWriter.SchemaText());
    private static readonly JsonSchema Schema = JsonSchema.FromText(StudyWriter.SchemaText());

    [Fact]
    public void It_has_the_readers_keys()
    {
        Assert.Equal(StudyReader.Keys.Order(), KeysOf(Root));
        Assert.Equal(StudyReader.OutputKeys.Order(), KeysOf(Member(Root, "output")));
        Assert.Equal(Criterion.Indices.Order(), KeysOf(Member(Root, "criteria")));
        Assert.Equal(SettingCatalogue.All.Select(setting => setting.Key).Order(), KeysOf(Member(Root, "settings")));
        Assert.Equal(SystemReader.Schemas.Select(table => table.Name).Order(), KeysOf(Member(Root, "tables")));
        Assert.Equal(MappingReader.Keys.Order(), KeysOf(Root.GetProperty("$defs").GetProperty("mapping")));
        Assert.Equal(MappingReader.SeriesKeys.Order(), KeysOf(Root.GetProperty("$defs").GetProperty("series_mapping")));
    }

    [Fact]
    public void It_has_each_settings_choices() =>
        Assert.All(
            SettingCatalogue.All.Where(setting =>
                setting.Placeholder.Contains('|') && setting.Placeholder != Setting.Flag
            ),
            setting =>
                Assert.Equal(
                    setting.Placeholder.Split('|').Order(),
                    Strings(Member(Member(Root, "settings"), setting.Key), "enum")
                )
        );

    [Fact]
    public void It_has_each_tables_columns() => Assert.All(SystemReader.Schemas, table =>
        {
            JsonElement row = Member(Member(Root, "tables"), table.Name).GetProperty("items");
            Assert.Equal(table.Columns.Select(column => column.Name).Order(), KeysOf(row));
            Assert.Equal(table.Required.Select(column => column.Name).Order(), Strings(row, "required"));
            Assert.Equal(table.UserColumn is not null, row.TryGetProperty("patternProperties", out _));
        });

    [Fact]
    public void It_accepts_the_samples_and_the_starter()
    {
        using StudyFolder folder = new();
        StudyWriter.Write(StarterStudy.Create("Starter"), folder.PathOf("new"));
        string[] files =
        [
            folder.PathOf("new/study.json"),
            .. Directory.GetFiles(Repository.Sample(""), "*.json", SearchOption.AllDirectories),
        ];

        Assert.True(files.Length > 3);
        Assert.All(files, file => Assert.True(Accepts(File.ReadAllText(file))));
    }

    [Theory]
    [InlineData("\"$schema\": \"x\", \"name\": null", true)]
    [InlineData(
        "\"tables\": {\"availability\": [{\"hour\": 1, \"G1_mw\": 5}], \"load\": [{\"hour\": 1, \"load_pu\": 1}]}",
        true
    )]
    [InlineData("\"tables\": {\"availability\": [{\"hour\": 1, \"G1\": 5}]}", false)]
    [InlineData("\"tables\": {\"links\": [{\"id\": \"D\"}]}", false)]
    [InlineData("\"settings\": {\"loadUncertainty\": 0.3}", true)]
    [InlineData("\"settings\": {\"loadUncertainty\": 0.31}", false)]
    [InlineData("\"settings\": {\"cov\": 1}", false)]
    [InlineData("\"settings\": {\"years\": 1.5}", false)]
    [InlineData("\"settings\": {\"timeLimited\": [\"A:1:2\"], \"continuous\": true, \"without\": \"G1\"}", true)]
    [InlineData("\"sweep\": {\"seed\": [1, 2], \"scenarios\": {\"a\": {\"without\": [\"G1\"]}}}", true)]
    [InlineData("\"sweep\": {\"threads\": [1, 2]}", false)]
    [InlineData("\"sweep\": {\"scenarios\": {\"a\": {\"cov\": 1}}}", false)]
    [InlineData("\"sweep\": {\"scenarios\": {\"a\": {\"maxTime\": 1}}}", false)]
    [InlineData("\"tables\": {\"buses\": {\"columns\": {\"bus\": \"bus\"}}, \"load\": {\"timeZone\": \"UTC\"}}", true)]
    [InlineData("\"tables\": {\"buses\": {\"timeZone\": \"UTC\"}}", false)]
    [InlineData("\"tables\": {\"load\": {\"dateOrder\": \"american\"}}", false)]
    [InlineData("\"sweep\": {\"resample\": [\"mean\", \"max\"]}", false)]
    [InlineData("\"setings\": {}", false)]
    public void It_judges_a_study_as_the_reader_does(string members, bool isSound)
    {
        string json = $"{{\"formatVersion\": 1, {members}}}";
        using StudyFolder folder = new StudyFolder().With("study.json", json);

        Assert.Equal((isSound, isSound), (Accepts(json), Record.Exception(folder.Read) is null));
    }

    private static bool Accepts(string json) => Schema.Evaluate(JsonElement.Parse(json)).IsValid;

    private static JsonElement Member(JsonElement schema, string key) =>
        schema.GetProperty("properties").GetProperty(key);

    private static IEnumerable<string> KeysOf(JsonElement schema) =>
        schema.GetProperty("properties").EnumerateObject().Select(member => member.Name).Order();

    private static IEnumerable<string> Strings(JsonElement schema, string keyword) =>
        schema.TryGetProperty(keyword, out JsonElement list)
            ? list.EnumerateArray().Select(item => item.GetString()).OfType<string>().Order()
            : [];
}
