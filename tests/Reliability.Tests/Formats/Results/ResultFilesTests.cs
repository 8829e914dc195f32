using System.Text.Json;
using System.Text.Json.Nodes;
using Reliability.Formats.Results;
using Reliability.Library.Results;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.Results;

public class ResultFilesTests
{
    private static readonly StudyResult Result = MadeUpResults.WithNames("North", "6");

    [Fact]
    public void Json_has_the_promised_names_and_no_nulls()
    {
        string text = ResultFiles.ToJson(Result);
        JsonElement json = JsonElement.Parse(text);

        Assert.Equal(["formatVersion", "kind", "name"], json.EnumerateObject().Take(3).Select(member => member.Name));
        Assert.False(json.GetProperty("settings").TryGetProperty("kind", out _));
        Assert.Equal(1, json.GetProperty("formatVersion").GetInt32());
        Assert.Equal("cross-entropy", json.GetProperty("method").GetString());
        Assert.Equal(
            ["lolp", "loleHoursPerYear", "eensMwhPerYear", "epnsMw", "lolfPerYear", "loldHours"],
            json.GetProperty("indices").EnumerateObject().Select(index => index.Name)
        );
        Assert.Equal(
            ["value", "standardError"],
            json.GetProperty("indices").GetProperty("lolp").EnumerateObject().Select(part => part.Name)
        );
        Assert.DoesNotContain("null", text);
        Assert.DoesNotContain("threads", text);
    }

    [Fact]
    public void Json_reads_back_to_the_last_digit()
    {
        StudyResult read = ResultFiles.FromJson(ResultFiles.ToJson(Result));

        Assert.Equal(Result.Buses, read.Buses);
        Assert.Equal(Result.Criteria, read.Criteria);
        Assert.Equal(Result.Areas, read.Areas);
        Assert.Equal(Result.Warnings, read.Warnings);
        Assert.Equal(
            Result with
            {
                Settings = Result.Settings with { Threads = null },
            },
            read with
            {
                Buses = Result.Buses,
                Areas = Result.Areas,
                Criteria = Result.Criteria,
                Warnings = Result.Warnings,
            }
        );
    }

    [Fact]
    public void Lists_that_a_stored_result_lacks_are_empty()
    {
        JsonObject json = JsonNode.Parse(ResultFiles.ToJson(Result))!.AsObject();
        Assert.True(json.Remove("areas") && json.Remove("criteria"));

        StudyResult read = ResultFiles.FromJson(json.ToJsonString());

        Assert.Equal((0, 0), (read.Areas.Count, read.Criteria.Count));
    }

    [Fact]
    public void Other_json_is_not_read_as_a_result()
    {
        Assert.Throws<JsonException>(() => ResultFiles.FromJson("""{"formatVersion": 1}"""));
        Assert.Throws<JsonException>(() => ResultFiles.FromJson(ResultFiles.ToJson(Result with { FormatVersion = 2 })));
    }

    [Theory]
    [InlineData("6", "6")]
    [InlineData("-6", "-6")]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@North", "'@North")]
    [InlineData("-A1", "'-A1")]
    [InlineData("a,\"b\"", "\"a,\"\"b\"\"\"")]
    public void A_name_stays_text_in_a_table(string bus, string cell)
    {
        string[] lines = IndicesCsv.Buses(MadeUpResults.WithNames("North", bus)).Split('\n');

        Assert.StartsWith("bus,lolp,lolp_se,lolp_upper_bound,lole_h_per_year,", lines[0]);
        Assert.StartsWith("quiet,0,0,0.0025,", lines[1]);
        Assert.StartsWith($"{cell},0.3333333333333333,0.05,,", lines[2]);
        Assert.StartsWith($"{cell},2.5,0.1,,", IndicesCsv.Areas(MadeUpResults.WithNames("North", bus)).Split('\n')[1]);
    }

    [Fact]
    public void Writing_into_the_study_folder_replaces_old_results_and_nothing_else()
    {
        using StudyFolder folder = new();
        ResultFiles.Write(MadeUpResults.WithEverything("X"), folder.Folder);

        ResultFiles.Write(Result, folder.Folder);

        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(folder.Read()));
        Assert.Equal(9, Directory.GetFiles(folder.Folder).Length);
        Assert.All(ResultContents.Render(Result), file =>
            Assert.Equal(file.Content, File.ReadAllBytes(folder.PathOf(file.Name)))
        );
        Assert.Contains("\nlole_h_per_year,10.5123,0.4321,\n", File.ReadAllText(folder.PathOf("system-indices.csv")));
    }

    [Theory]
    [InlineData(
        "risk-by-month.csv",
        "month,lole_h_per_year,lole_h_per_year_se,eens_mwh_per_year,eens_mwh_per_year_se",
        "12,0.5,0.01,5,0.1"
    )]
    [InlineData("risk-by-hour.csv", "hour,", "17,0.36,0.01,3.6,0.1")]
    [InlineData("risk-by-month-and-hour.csv", "month,hour,eens_mwh_per_year,eens_mwh_per_year_se", "3,4,1.5,0.5")]
    [InlineData("risk-by-cause.csv", "cause,", "transmission,0.2,0.01,2,0.1")]
    [InlineData("outage-sets.csv", "out,", "'=X + G2,1,0.1,4,0.5")]
    [InlineData("binding-branches.csv", "branch,", "'=X,0.2,0.01,2,0.1")]
    [InlineData(
        "sensitivities.csv",
        "component,kind,unavailability,lolp_per_unavailability,",
        "'=X,unit,0.1,,,0.5,0.05,,,,,,,,,,,,,,,-0.001,0.0001,,"
    )]
    [InlineData("load-sensitivities.csv", "bus,epns_mw_per_load_mw,epns_mw_per_load_mw_se", "'=X,0.002,0.0001")]
    public void A_table_is_there_only_while_the_result_has_its_part(string name, string header, string row)
    {
        using StudyFolder folder = new();

        ResultFiles.Write(MadeUpResults.WithEverything("=X"), folder.Folder);
        string[] lines = File.ReadAllLines(folder.PathOf(name));
        ResultFiles.Write(Result, folder.Folder);

        Assert.StartsWith(header, lines[0]);
        Assert.Contains(row, lines);
        Assert.False(File.Exists(folder.PathOf(name)));
    }

    [Fact]
    public void A_failed_write_leaves_no_result_and_no_scraps()
    {
        using StudyFolder folder = new();
        Directory.CreateDirectory(folder.PathOf("out/system-indices.csv"));

        Assert.NotNull(Record.Exception(() => ResultFiles.Write(Result, folder.PathOf("out"))));
        Assert.Empty(Directory.GetFiles(folder.PathOf("out")));
    }
}
