using System.Globalization;
using System.Text.Json.Nodes;
using CsCheck;
using Reliability.Core.Model;
using Reliability.Formats.SystemTables;
using Reliability.Formats.Tables;
using Reliability.Studies.Definition;
using Reliability.Tests.Support;

namespace Reliability.Tests.Library;

public sealed class StudyBuilderTests
{
    private static readonly string ReleasedStudies = Path.Combine(
        Repository.Root,
        "tests/Reliability.Tests/Compatibility/Release-0.1.0/studies"
    );

    [Fact]
    public async Task A_built_RBTS_has_the_hash_and_the_figures_of_the_sample()
    {
        StudySettings settings = new() { Method = Method.Plain, Years = 200 };
        StudyBuilder builder = new("Roy Billinton Test System") { Settings = settings };
        foreach (Dictionary<string, string> bus in Rows("buses"))
            builder.AddBus(bus["bus"], bus.Number("peak_load_mw"));
        foreach (Dictionary<string, string> unit in Rows("generators"))
        {
            builder
                .AddGenerator(unit["id"], unit["bus"], unit.Number("capacity_mw"))
                .WithMeanTimes(unit.Number("mttf_h"), unit.Number("mttr_h"));
        }
        foreach (Dictionary<string, string> line in Rows("branches"))
        {
            RowBuilder row = builder
                .AddBranch(line["id"], line["from"], line["to"], line.Number("x_pu"), line.Number("rating_mva"))
                .WithFailureRate(line.Number("failures_per_year"), line.Number("repair_h"));
            foreach (string column in new[] { "r_pu", "b_pu", "long_term_mva", "short_term_mva" })
                row.Set(column, line.Number(column));
        }
        builder.AddLoad("load_pu", Rows("load").Select(hour => hour.Number("load_pu")));
        Study sample = StudyFile.Load(Repository.Sample("rbts")) with { Settings = settings };

        StudyResult built = await Run(builder.Build());
        StudyResult loaded = await Run(sample);

        Assert.Equal(loaded.InputHash, built.InputHash);
        Assert.True(built.Indices.EensMwhPerYear.Value > 0);
        Assert.Equal(ResultFiles.ToJson(loaded), ResultFiles.ToJson(built));

        static IEnumerable<Dictionary<string, string>> Rows(string table) =>
            Builders.CsvRows(Path.Combine(Repository.Sample("rbts"), $"{table}.csv"));
    }

    [Fact]
    public void Weather_years_wind_links_and_stores_are_those_of_the_same_files()
    {
        using StudyFolder folder = new();
        folder
            .With("buses.csv", "bus,peak_load_mw,area\nA,0,\nB,80.5,South\n")
            .With(
                "generators.csv",
                "id,bus,capacity_mw,forced_outage_rate,mttr_h,count,series\nG1,A,100,0.1,50,,\nW,B,3,0.02,80,10,wind\n"
            )
            .With("links.csv", "id,from,to,max_mw,mttf_h,mttr_h\nD1,A,B,20,4000,100\n")
            .With("storage.csv", "id,bus,discharge_mw,energy_mwh,efficiency\nS1,B,10,40,0.85\n")
            .With("time_limited.csv", "id,bus,capacity_mw,hours_per_day,continuous\nR1,B,5,4,yes\n")
            .With("load.csv", "weather_year,hour,area_South_mw\nwet,1,40\nwet,2,80\ndry,1,60\ndry,2,70\n")
            .With("availability.csv", "weather_year,hour,wind_pu\nwet,1,0.1\nwet,2,0.2\ndry,1,0.9\ndry,2,0\n")
            .With("weather_years.csv", "weather_year,probability\nwet,0.25\ndry,0.75\n");

        StudyBuilder builder = new("case");
        builder.AddAvailability("wind_pu", [0.9, 0], "dry");
        builder.AddAvailability("wind_pu", [0.1, 0.2], "wet");
        builder.AddLoad("area_South_mw", [40, 80], "wet");
        builder.AddLoad("area_South_mw", [60, 70], "dry");
        builder.AddRow("weather_years").Set("weather_year", "wet").Set("probability", 0.25);
        builder.AddRow("weather_years").Set("weather_year", "dry").Set("probability", 0.75);
        builder.AddGenerator("G1", "A", 100).WithForcedOutageRate(0.1, 50);
        builder.AddGenerator("W", "B", 3).WithForcedOutageRate(0.02, 80).Set("count", 10).Set("series", "wind");
        builder.AddBranch("L1", "A", "B", 0.1, 60).WithFailureRate(2, 10);
        builder.AddLink("D1", "A", "B", 20).WithMeanTimes(4000, 100);
        builder.AddStore("S1", "B", 10, 40).Set("efficiency", 0.85);
        RowBuilder resource = builder.AddRow("time_limited").Set("id", "R1").Set("bus", "B");
        resource.Set("capacity_mw", 5).Set("hours_per_day", 4).Set("continuous", true);
        builder.AddBus("A", 0);
        builder.AddBus("B", 80.5).Set("area", "South");

        Assert.Equal(InputHash.Of(folder.Read().System), InputHash.Of(builder.Build().System));
    }

    [Theory]
    [InlineData("every-table.json")]
    [InlineData("emission-caps.json")]
    [InlineData("operating-forecast.json")]
    [InlineData("ac.json")]
    public void The_tables_of_a_released_study_give_the_same_system_row_by_row(string file)
    {
        Study loaded = StudyFile.Load(Path.Combine(ReleasedStudies, file));
        JsonNode root = JsonNode.Parse(File.ReadAllText(Path.Combine(ReleasedStudies, file)))!;
        StudyBuilder builder = new(loaded.Name)
        {
            Settings = loaded.Settings,
            BaseMva = loaded.System.BaseMva,
            TypicalOutages = root["settings"]?["typicalOutages"] is not null,
        };
        foreach ((string table, JsonNode? content) in root["tables"]!.AsObject())
        {
            if (content is JsonArray rows)
                AddJsonRows(builder, table, rows);
            else
                builder.AddCsv(table, Path.Combine(ReleasedStudies, content!.ToString()));
        }

        Assert.Equal(InputHash.Of(loaded.System), InputHash.Of(builder.Build().System));
    }

    [Fact]
    public void Every_table_and_column_of_a_study_file_is_known()
    {
        StudyBuilder builder = new("case");
        foreach (TableSchema schema in SystemReader.Schemas)
        {
            RowBuilder row = builder.AddRow(schema.Name);
            foreach (Column column in schema.Columns)
                row.Set(column.Name, 1);
        }

        Assert.All(builder.Problems(), problem => Assert.DoesNotMatch("^unknown (table|column)", problem.Cause));
    }

    [Fact]
    public void Any_numbers_and_ids_arrive_exactly_whatever_the_culture()
    {
        Gen<string> ids = Gen.String[Gen.Char["ab1 ,;\"'=#|.-é\\"], 0, 6].Select(middle => $"={middle},");
        Gen<double> sizes = Gen.OneOf(
            Gen.Select(Gen.Int[1, int.MaxValue], Gen.Int[-30, 0], (digits, power) =>
                digits / 3.0 * Math.Pow(10, power)
            ),
            Gen.Int[1001, 9999].Select(thousandths => thousandths / 1000.0),
            Gen.Const(double.Epsilon),
            Gen.Const(0.1 + 0.2)
        );
        CultureInfo original = CultureInfo.CurrentCulture;
        CultureInfo odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        odd.NumberFormat.NumberDecimalSeparator = ",";
        odd.NumberFormat.NumberGroupSeparator = ".";
        odd.NumberFormat.NegativeSign = "minus";
        CultureInfo.CurrentCulture = odd;
        try
        {
            Seeded.Check(Gen.Select(ids, sizes, sizes.Array[1, 5]), 300, drawn =>
            {
                (string id, double sizeMw, double[] shape) = drawn;
                StudyBuilder builder = new(id) { BaseMva = sizeMw, Criteria = { ["lolp"] = sizeMw } };
                builder.AddBus(id, -sizeMw).Set("area", id);
                builder.AddGenerator(id, id, sizeMw).WithMeanTimes(1000 + sizeMw, 1 + sizeMw);
                double[] loadPu = [.. shape.Select(value => value % 2)];
                builder.AddLoad("load_pu", loadPu, weatherYear: id);

                Study study = builder.Build();

                Bus bus = Assert.Single(study.System.Buses);
                Generator unit = Assert.Single(study.System.Generators);
                WeatherYear year = Assert.Single(study.System.WeatherYears);
                Assert.All([study.Name, bus.Id, bus.Area, unit.Id, unit.Bus, year.Name], name =>
                    Assert.Equal(id, name)
                );
                Assert.All([study.System.BaseMva, study.Criteria[0].Limit, -bus.PeakLoadMw, unit.CapacityMw], value =>
                    Assert.Equal(sizeMw, value)
                );
                Assert.Equal(new OutageModel(1000 + sizeMw, 1 + sizeMw), unit.Outage);
                Assert.Equal(loadPu, year.Series[Bus.DefaultSeries]);
            });
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void Space_around_an_id_is_dropped_and_null_empties_a_cell()
    {
        StudyBuilder builder = Builders.Small();
        builder.AddBus(" C\t", 0).Set("area", "North").Set("area", (string?)null).Set("priority", (double?)null);
        builder.AddBranch("L2", "B", "  C", 0.1, 0).WithFailureRate(0, 0);

        PowerSystem system = builder.Build().System;

        Assert.Equal(new Bus("C", 0), system.Buses[2]);
        Assert.Equal("C", system.Branches[1].To);
    }

    [Fact]
    public async Task Settings_criteria_and_warnings_reach_the_result()
    {
        StudyBuilder builder = Builders.Small();
        builder.Settings = new() { Years = 10, Seed = long.MinValue };
        builder.Criteria["loleHoursPerYear"] = 2.4;
        builder.TypicalOutages = true;
        builder.AddGenerator("G3", "B", 20);
        builder.AddGenerator("G4", "B", 20).WithMeanTimes(10, 900);

        Study study = builder.Build();
        StudyResult result = await Run(study);

        Assert.Equal(builder.Settings, study.Settings);
        Assert.Equal(2.4, Assert.Single(result.Criteria).Limit);
        Assert.Collection(
            study.Warnings,
            warning => Assert.StartsWith("table generators, row 4 (\"G4\"), column mttr_h: it is out more", warning),
            warning => Assert.Contains("typical", warning, StringComparison.OrdinalIgnoreCase),
            warning => Assert.StartsWith("table load: the series has 3 hours", warning)
        );
        Assert.All(study.Warnings, warning => Assert.Contains(warning, result.Warnings));
    }

    [Fact]
    public void A_study_is_untouched_by_later_changes_and_the_builder_builds_again()
    {
        double[] loadPu = [0.5, 1, 0.75];
        StudyBuilder builder = Builders.WithoutLoad();
        builder.AddLoad("load_pu", loadPu);
        RowBuilder unit = builder.AddGenerator("G3", "B", 20).WithMeanTimes(900, 10);
        loadPu[0] = 0;

        Study first = builder.Build();
        unit.Set("capacity_mw", 30);
        Study second = builder.Build();

        Assert.Equal(0.5, first.System.WeatherYears[0].Series[Bus.DefaultSeries][0]);
        Assert.Equal(20, first.System.Generators[2].CapacityMw);
        Assert.Equal(30, second.System.Generators[2].CapacityMw);
    }

    private static Task<StudyResult> Run(Study study) =>
        StudyRunner.RunAsync(study, stop: TestContext.Current.CancellationToken);

    private static void AddJsonRows(StudyBuilder builder, string table, JsonArray rows)
    {
        foreach (JsonNode? cells in rows)
        {
            RowBuilder row = builder.AddRow(table);
            foreach ((string column, JsonNode? value) in cells!.AsObject())
                row.Set(column, value?.ToString());
        }
    }
}
