using System.Text.Json;
using Reliability.Formats.Settings;
using Reliability.Formats.StudyReading;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.StudyReading;

public sealed class StudyFileTests : IDisposable
{
    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_study_file_sets_everything()
    {
        folder.With(
            "study.json",
            """
            {
              // Comments and trailing commas are allowed.
              "formatVersion": 1, "name": "North", "baseMva": 50,
              "settings": { "method": "plain", "network": "copper-plate", "seed": 9007199254740993,
                "cov": 0.05, "years": 1e3, "maxYears": 20,
                "threads": 3, "loadScale": 1.125, "capacityScale": 2, "ratingScale": 0.8, "outageScale": 1.5 },
              "output": { "folder": "results", "json": true },
            }
            """
        );
        StudySettings expected = new()
        {
            Method = Method.Plain,
            Network = NetworkModel.CopperPlate,
            Seed = 9007199254740993,
            Cov = 0.05,
            Years = 1000,
            MaxYears = 20,
            Threads = 3,
            LoadScale = 1.125,
            CapacityScale = 2,
            RatingScale = 0.8,
            OutageScale = 1.5,
        };

        StudyInput input = StudyFile.Read(folder.PathOf("study.json"), []);

        Assert.Equal(("North", 50, expected), (input.Study.Name, input.Study.System.BaseMva, input.Study.Settings));
        Assert.Equal((folder.PathOf("results"), true), (input.OutputFolder, input.PrintJson));
    }

    [Fact]
    public void Every_setting_has_a_key() =>
        Assert.Equal(
            typeof(StudySettings)
                .GetProperties()
                .Select(property => JsonNamingPolicy.CamelCase.ConvertName(property.Name))
                .Order(),
            SettingCatalogue.All.Except(SettingCatalogue.OfInput).Select(setting => setting.Key).Order()
        );

    [Fact]
    public void A_table_is_the_same_inline_by_path_or_by_default()
    {
        File.Move(folder.PathOf("load.csv"), folder.PathOf("../shape.csv"));
        File.Delete(folder.PathOf("buses.csv"));
        folder.With(
            "winter.json",
            """
            { "formatVersion": 1, "tables": {
              "buses": [ { "bus": "A", "peak_load_mw": 0, "priority": null }, { "bus": "B", "peak_load_mw": 80.5 } ],
              "load": "..\\shape.csv" } }
            """
        );

        Study study = StudyFile.Load(folder.PathOf("winter.json"));

        Assert.Equal("winter", study.Name);
        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(study));
    }

    [Theory]
    [InlineData("\"setings\": {}", "column 1: unknown key \"setings\". Did you mean \"settings\"?")]
    [InlineData("\"settings\": {\"max_years\": 5}", "column 14: unknown key \"max_years\". Did you mean \"maxYears\"?")]
    [InlineData("\"settings\": {\"sede\": 5}", "column 14: unknown key \"sede\". Did you mean \"seed\"?")]
    [InlineData("\"output\": {\"colour\": 5}", "column 12: unknown key \"colour\". The choices are folder, json.")]
    [InlineData("\"name\": \"é\", \"name\": \"b\"", "column 14: the key \"name\" is already on line 2.")]
    [InlineData("\"name\": \"é\" \"baseMva\": 1", "column 13: this is not valid JSON.")]
    [InlineData("\"name\": \"\\ud800\"", "column 9: this string has a \\u escape")]
    [InlineData("\"settings\": 5", "column 1: settings: expected an object")]
    [InlineData("\"settings\": {\"seed\": [1]}", "column 14: seed: expected a single value")]
    [InlineData("\"settings\": {\"years\": 3000000000}", "column 14: years: 3000000000 is too large")]
    [InlineData(
        "\"settings\": {\"method\": \"crossentropy\"}",
        "column 14: method: \"crossentropy\" is unknown. Did you mean \"cross-entropy\"?"
    )]
    [InlineData(
        "\"settings\": {\"method\": \"exact\"}",
        "column 14: method: the exact method holds only for a copper plate"
    )]
    [InlineData(
        "\"settings\": {\"outageScale\": 20}",
        "column 14: outageScale: 20 would raise the unavailability of unit G1"
    )]
    [InlineData("\"baseMva\": 0", "column 1: baseMva: \"0\" is not a number above 0")]
    [InlineData("\"output\": {\"json\": \"yes\"}", "column 12: json: expected true or false.")]
    [InlineData("\"tables\": {\"load\": \"\"}", "column 12: load: expected the name of a file")]
    [InlineData("\"tables\": {\"load\": [{\"hour\": 1}]}", "column 12: load: the table has no series.")]
    [InlineData(
        "\"tables\": {\"load\": [{\"hour\": 1}, {\"hour\": 2, \"load_pu\": 1}]}",
        "column 21: load_pu: a value is needed."
    )]
    [InlineData(
        "\"tables\": {\"load\": [{\"hour\": 1, \"load_pu\": true}]}",
        "column 33: load_pu: \"true\" is not a number."
    )]
    [InlineData(
        "\"tables\": {\"load\": [{\"hour\": 1, \"laod_pu\": 1}]}",
        "column 12: load: no series gives the load of bus A, B."
    )]
    [InlineData(
        "\"tables\": {\"buses\": [{\"bus\": \"A\", \"peak_laod_mw\": 1}, {\"bus\": \"B\", \"peak_load_mw\": 1}]}",
        "column 35: unknown key \"peak_laod_mw\". Did you mean \"peak_load_mw\"?"
    )]
    [InlineData("\"source\": \"grid.sav\"", "column 1: source: \"grid.sav\" is not a network file")]
    [InlineData("\"settings\": {\"codePage\": \"klingon\"}", "column 14: codePage: \"klingon\" is not a code page")]
    [InlineData("\"settings\": {\"typicalOutages\": 1}", "column 14: typicalOutages: expected true or false.")]
    public void A_mistake_has_its_line_and_column(string members, string expected) =>
        Assert.StartsWith(
            $"study.json, line 2, {expected}",
            Assert.Single(folder.With("study.json", $"{{\"formatVersion\": 1,\n{members}}}").Problems())
        );

    [Theory]
    [InlineData(" ", "study.json: the file is empty.")]
    [InlineData("[]", "study.json, line 1, column 1: expected an object")]
    [InlineData("{}", "study.json, line 1, column 1: a study file needs \"formatVersion\": 1.")]
    [InlineData("{\"formatVersion\": 1} {}", "study.json, line 1, column 22: this is not valid JSON.")]
    [InlineData(
        "{\"formatVersion\": 2, \"storage\": []}",
        "study.json, line 1, column 2: formatVersion: the file is of version 2"
    )]
    public void A_file_that_is_no_study_of_this_version_says_only_that(string json, string expected) =>
        Assert.StartsWith(expected, Assert.Single(folder.With("study.json", json).Problems()));

    [Theory]
    [InlineData("nowhere", "there is no such file or folder")]
    [InlineData("buses.csv", "For CSV tables, name their folder")]
    [InlineData("..", "it holds neither study.json nor the tables")]
    public void A_path_that_is_no_study_says_what_is_expected(string path, string expected) =>
        Assert.Contains(expected, Assert.Single(StudyFolder.ProblemsOf(folder.PathOf(path))));
}
