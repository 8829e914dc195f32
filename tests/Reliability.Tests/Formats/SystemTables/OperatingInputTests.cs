using Reliability.Formats.Settings;
using Reliability.Formats.StudyWriting;
using Reliability.Studies.Definition;
using Reliability.Studies.Running;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.SystemTables;

/// <summary>The tables and settings of operating risk.</summary>
public sealed class OperatingInputTests : IDisposable
{
    private const string Header = "id,bus,capacity_mw,trips_per_year,priority,min_mw,ramp_mw_per_min,cost_per_mwh";
    private const string Units = $"{Header}\nG1,A,100,4,1,20,3,10\nG2,B,100,4,2,20,3,20\n";

    private readonly StudyFolder folder = new StudyFolder().With("generators.csv", Units);

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Convert_keeps_the_columns_the_forecast_and_the_settings()
    {
        folder
            .With(
                "generators.csv",
                $"{Header},cost_per_h,cost_per_mw2h,output_mw\nG1,A,100,4,1,20,3,10,5,0.01,60\nG2,B,100,4,2,,3,20,,,\n"
            )
            .With("forecast.csv", "hour,load_mw,wind_mw\n2,90,5\n1,80,0\n");
        Study study = Read("\"windDrops\": [0.9, 0.1], \"commitment\": \"n-1\"");

        StudyWriter.Write(StudyFile.Read(folder.Folder, []), folder.PathOf("new"));

        Study copy = StudyFile.Load(folder.PathOf("new"));
        Assert.Equal(study.System.Generators, copy.System.Generators);
        Assert.Equal([new(1, 80, 0), new(2, 90, 5)], copy.System.Forecast);
        Assert.Equal(
            ResultFiles.ToJson(await study.RiskAsync(study.Settings)),
            ResultFiles.ToJson(await copy.RiskAsync(copy.Settings))
        );
    }

    [Fact]
    public async Task A_network_file_takes_a_table_of_its_own_and_needs_no_outage_data()
    {
        using StudyFolder network = StudyFolder.OfCase(
            """
            "operating": [
              {"id": "G1", "priority": 2, "ramp_mw_per_min": 9, "cost_per_mwh": 30, "trips_per_year": 8.76},
              {"id": "G3", "priority": 1, "ramp_mw_per_min": 1, "cost_per_mwh": 10, "trips_per_year": 17.52}]
            """,
            """ "kind": "operating-risk", "load": 70 """
        );

        OperatingHour hour = await network.Read().HourAsync(new() { Load = 70 });

        // G3 carries the load, and its 10 MW of response need not cover G1, which gives nothing.
        Assert.Equal([("G3", 70), ("G1", 0)], hour.Units.Select(unit => (unit.Id, unit.OutputMw)));
        Assert.Equal(0.002 * 0.001, hour.Cgrr, 1e-18);
    }

    [Fact]
    public void The_hash_changes_with_each_operating_datum()
    {
        string[] tables =
        [
            Units,
            Units.Replace(",4,1,", ",5,1,"),
            Units.Replace(",4,2,", ",4,3,"),
            Units.Replace(",20,3,10", ",21,3,10"),
            Units.Replace(",3,10", ",4,10"),
            Units.Replace(",3,10", ",3,11"),
        ];

        Assert.Distinct(tables.Select(HashWith));

        string HashWith(string table)
        {
            folder.With("generators.csv", table);
            return InputHash.Of(StudyFile.Read(folder.Folder, [], needsOutages: false).Study.System);
        }
    }

    [Theory]
    [InlineData(
        "generators.csv",
        $"{Header}\nG1,A,100,4,1,120,3,10\n",
        "line 2, column min_mw: 120 is more than the 100 MW of unit G1."
    )]
    [InlineData(
        "generators.csv",
        $"{Header}\nG1,A,100,4,1.5,20,3,10\n",
        "line 2, column priority: 1.5 is not a whole number."
    )]
    [InlineData(
        "generators.csv",
        $"{Header}\nG1,A,100,4,1,20,-3,10\n",
        "line 2, column ramp_mw_per_min: -3 is too small"
    )]
    [InlineData(
        "generators.csv",
        $"{Header},cost_per_h\nG1,A,100,4,1,20,3,,7\n",
        "line 2, column cost_per_mwh: a value is needed."
    )]
    [InlineData(
        "generators.csv",
        $"{Header},output_mw\nG1,A,100,4,1,20,3,10,0\n",
        "line 2, column output_mw: unit G1 runs between 20 and 100 MW"
    )]
    [InlineData(
        "generators.csv",
        $"{Header}\nG1,A,100,4,1,20,3,10\nG2,B,100,4,2,20,,20\n",
        "the column ramp_mw_per_min has no value for unit G2."
    )]
    [InlineData(
        "generators.csv",
        $"{Header}\nG1,A,100,,1,20,3,10\n",
        "line 2: there are no outage data for 1 generator (G1)"
    )]
    [InlineData("generators.csv", $"{Header}\nG1,A,100,9000,1,20,3,10\n", "G1 fails so often")]
    [InlineData("operating.csv", "id,priority\nG1,4\n", "operating.csv, line 2: unit G1 already has operating data")]
    [InlineData("operating.csv", "id,priority\nG9,4\n", "operating.csv, line 2, column id: the study has no")]
    [InlineData("forecast.csv", "hour,load_mw\n1,50\n1,60\n", "forecast.csv, line 3, column hour: hour 1 is already")]
    [InlineData(
        "forecast.csv",
        "hour,load_mw,wind_mw\n1,50,5\n2,60,\n",
        "forecast.csv, line 3, column wind_mw: a value is needed."
    )]
    [InlineData("forecast.csv", "hour,load\n1,50\n", "the column load_mw is missing.")]
    public void A_bad_table_is_refused_with_its_place(string file, string text, string problem)
    {
        folder.With(file, text);

        Assert.Contains(problem, Assert.Throws<InvalidStudyException>(() => Read("\"load\": 50")).Message);
    }

    [Theory]
    [InlineData("\"seed\": 1", "there is no load to study")]
    [InlineData("\"load\": 201", "load: the load of 201 MW is more than the 200 MW that can be committed.")]
    [InlineData("\"load\": 150, \"units\": 1", "more than the 100 MW")]
    [InlineData("\"load\": 0", "load: 0 is not above 0")]
    [InlineData("\"load\": 50, \"units\": 3", "units: there are only 2 units")]
    [InlineData("\"load\": 50, \"cgrrLimit\": 1", "cgrrLimit: 1 is not between 0 and 1.")]
    [InlineData("\"load\": 50, \"dispatch\": \"given\"", "no unit has a value in the column output_mw")]
    [InlineData(
        "\"load\": 50, \"replacementRate\": \"with-repair\"",
        "the column mttr_h has no value for unit G1, G2."
    )]
    [InlineData("\"load\": 50, \"wind\": 10", "wind: no unit follows a series")]
    [InlineData("\"load\": 50, \"wind\": 10, \"windDrops\": [0.9, 0.2]", "probabilities that add up to 1")]
    [InlineData("\"load\": 50, \"windStates\": 4", "windStates: this has no effect without the wind's present output.")]
    [InlineData(
        "\"load\": 50, \"commitment\": \"n-1\", \"commitmentRisk\": 0.01",
        "commitmentRisk: this has no effect unless"
    )]
    [InlineData("\"load\": 50, \"reRamping\": true", "reRamping: this has no effect without simulate.")]
    [InlineData("\"load\": 50, \"battery\": \"A:1:1\"", "battery: this has no effect in a study of operating risk.")]
    [InlineData("\"load\": 50, \"without\": \"G7\"", "has the id G7")]
    public void A_bad_setting_is_refused_with_its_key(string settings, string problem) =>
        Assert.Contains(problem, Assert.Throws<InvalidStudyException>(() => Read(settings)).Message);

    [Fact]
    public void Every_setting_of_operating_risk_is_refused_by_another_kind()
    {
        Setting[] own = [.. SettingCatalogue.ForOperatingRisk.TakeWhile(setting => setting.Key != "network")];
        IEnumerable<string> keys = own.Select(setting => setting.Key);
        StudySettings settings = new();
        foreach (Setting setting in own)
            settings = setting.Apply(
                settings,
                setting.Placeholder.Contains('|') ? setting.Placeholder.Split('|')[0] : "2"
            );

        Assert.Equal(keys, SettingsCheck.Problems(settings, null).Select(problem => problem.Setting));
    }

    [Fact]
    public async Task A_load_below_the_minimum_outputs_is_refused()
    {
        InvalidStudyException refusal = await Assert.ThrowsAsync<InvalidStudyException>(() =>
            Read("\"load\": 30").RiskAsync(new() { Load = 30, Units = 2 })
        );

        Assert.Contains("cannot run as low as the load of 30 MW: their min_mw add up to 40 MW", refusal.Message);
    }

    private Study Read(string settings) =>
        folder
            .With("study.json", $$"""{"formatVersion": 1, "settings": {"kind": "operating-risk", {{settings}} } }""")
            .Read();
}
