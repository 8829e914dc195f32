using System.Text;
using CsCheck;
using Reliability.Formats.StudyReading;
using Reliability.Formats.StudyWriting;
using Reliability.Studies.Definition;
using Reliability.Studies.Running;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.StudyReading;

/// <summary>A study that has every table.</summary>
public sealed class WholeStudyTests : IDisposable
{
    private static readonly Dictionary<string, string> Files = new()
    {
        ["study.json"] = """
            {"formatVersion": 1, "name": "All", "baseMva": 50, "warnings": ["Made up."], "criteria": {"lolp": 0.5},
             "settings": {"rating": "long-term", "seed": 9007199254740993, "cov": 0.125, "typicalOutages": true, "codePage": 1251},
             "tables": {"weather_years": [{"weather_year": "=a", "probability": 0.3}, {"weather_year": 2001, "probability": 0.7}]}}
            """,
        ["buses.csv"] =
            "bus,peak_load_mw,area,priority,kv,series\n@A,0,N,,138,\n'=B,80.5,N,2,230,\n\"C, east\",7,,,230,+mill\n",
        ["generators.csv"] =
            "id,bus,capacity_mw,count,FOR,mttr_h,power_curve\n''=G1,@A,100,,0.1,30,\nW,=B,3,7,0.03,70,T\nPV,=B,9,,,,\n",
        ["branches.csv"] =
            "id,from,to,x_pu,rating_mva,long_term_mva,tap,shift_deg\n"
            + "L 1,@A,=B,0.1,60,70,1.03,-4\n"
            + "L2,=B,\"C, east\",0.2,0,,,\n",
        ["links.csv"] = "id,from,to,min_mw,max_mw\nD,@A,=B,-5,20\n",
        ["storage.csv"] =
            "id,bus,discharge_mw,charge_mw,energy_mwh,efficiency,initial_charge,FOR,mttr_h\n"
            + "S,=B,4,3,9,0.8,0.3,0.01,7\n",
        ["time_limited.csv"] =
            "id,bus,capacity_mw,hours_per_day,continuous,calls_per_day,calls_per_year,FOR,mttr_h\n"
            + "DR,=B,2,1.5,yes,1,9,0.02,5\n"
            + "T,@A,1,4,,,,,\n",
        ["outages.csv"] = "id,kind,failures_per_year,repair_h\nL 1,branch,0.7,9\n",
        ["derates.csv"] = "id,lost_mw,probability,mttr_h\nW,1,0.1,20\n",
        ["maintenance.csv"] = "id,first_hour,last_hour\nPV,1,2\nL2,2,2\n",
        ["common_modes.csv"] = "id,branches,mttf_h,mttr_h\nT,L 1; L2,9000,12\n",
        ["load.csv"] =
            "weather_year,timestamp,area_N_mw,+mill_pu\n"
            + "=a,2020-06-13T00:00Z,70,1\n"
            + "=a,2020-06-13T01:00Z,33,0.5\n"
            + "2001,2001-01-01T00:00Z,1,0\n"
            + "2001,2001-01-01T01:00Z,2,1\n",
        ["availability.csv"] =
            "weather_year,year,month,day,period,W_ms,PV_mw\n"
            + "=a,2020,6,13,1,4,1\n"
            + "=a,2020,6,13,2,7.7,8\n"
            + "2001,2001,1,1,1,30,0\n"
            + "2001,2001,1,1,2,9,2\n",
        ["emissions.csv"] =
            "id,plant,pollutant,output_mw,per_hour\n"
            + "''=G1,+P,CO2,0,5\n"
            + "''=G1,,CO2,50,45\n"
            + "''=G1,,CO2,100,95\n"
            + "''=G1,,-x,100,1\n",
        ["emission_caps.csv"] = "plant,pollutant,per_hour\n+P,CO2,80\n+P,-x,0.9\n",
        ["power_curves.csv"] = "power_curve,speed_ms,output_pu\nT,3,0\nT,12,1\n",
    };

    private readonly StudyFolder folder = Files.Aggregate(new StudyFolder(), (made, file) =>
        made.With(file.Key, file.Value)
    );

    public static TheoryData<string> FileNames => [.. Files.Keys];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void It_is_written_as_tables_that_read_back_the_same_and_hold_no_formula()
    {
        StudyInput input = StudyFile.Read(folder.Folder, []);

        IReadOnlyList<string> written = StudyWriter.Write(input, folder.PathOf("copy"));

        Study copy = StudyFile.Load(folder.PathOf("copy"));
        Assert.Equal(InputHash.Of(input.Study.System), InputHash.Of(copy.System));
        Assert.Equal(
            ("All", input.Study.Settings, input.Study.Criteria.Single()),
            (copy.Name, copy.Settings, copy.Criteria.Single())
        );
        Assert.Equal("'=G1", copy.System.Generators[0].Id);
        Assert.Equal(
            input.Study.System.WeatherYears.Select(year => year.Start),
            copy.System.WeatherYears.Select(year => year.Start)
        );
        Assert.Contains("Made up.", copy.Warnings);
        Assert.Single(copy.Warnings, warning => warning.Contains("are typical values", StringComparison.Ordinal));
        Assert.All(written, name =>
            Assert.DoesNotMatch("(?m)(^|,)\"?[=+@]", File.ReadAllText(folder.PathOf($"copy/{name}")))
        );
    }

    [Fact]
    public void A_named_code_page_is_read_with_no_warning()
    {
        Study study = folder
            .With(
                "links.csv",
                CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes("id,from,to,max_mw\nКабель,@A,=B,5")
            )
            .Read();

        Assert.Equal("Кабель", study.System.Links[0].Id);
        Assert.DoesNotContain(study.Warnings, warning => warning.Contains("UTF-8", StringComparison.Ordinal));
    }

    [Fact]
    public void A_guessed_code_page_is_named_beside_the_problems_it_may_have_caused()
    {
        using StudyFolder guessed = new StudyFolder()
            .With(
                "buses.csv",
                CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(StudyFolder.Buses + "Юг,1")
            )
            .With("generators.csv", StudyFolder.Generators + "G3,Юг,5,0,0");

        Assert.EndsWith("save it as UTF-8 or set codePage.", guessed.Problems()[1]);
    }

    [Theory, LongCheck]
    [MemberData(nameof(FileNames))]
    public void A_damaged_file_gives_located_problems_or_a_system_that_can_be_evaluated(string file)
    {
        Gen<string> scraps = Gen.OneOf(
            "",
            "",
            "0",
            "1",
            "9",
            "99999",
            "-",
            ".",
            ",",
            ";",
            "\"",
            "\n",
            " ",
            "e9",
            "e-320",
            ":",
            "{",
            "]",
            "_",
            "é"
        );
        Seeded.Check(Gen.Select(Gen.Int[0, 9999], Gen.Int[0, 1], scraps).Array[1, 3], 120, edits =>
        {
            string text = Files[file];
            foreach ((int place, int removed, string scrap) in edits)
            {
                int at = place % text.Length;
                text = text.Remove(at, removed).Insert(at, scrap);
            }
            folder.With(file, text);
            try
            {
                Assert.True(StateStudy.Solve(folder.Read(), [new(1, [], [])], plain: false).Single().Mw >= 0);
            }
            catch (InvalidStudyException invalid)
            {
                Assert.All(invalid.Problems, problem => Assert.NotNull(problem.File));
            }
        });
    }
}
