using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.SystemTables;

public sealed class OutageDataTests : IDisposable
{
    private const string AllForms = "mttf_h,failures_per_year,forced_outage_rate,mttr_h,repair_h";

    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    // 2190 hours up and 730 down are 4 failures in 8760 hours of service, and a quarter of the time out.
    [Theory]
    [InlineData("mttf_h,mttr_h", "2190,730")]
    [InlineData("failures_per_year,repair_h", "4,730")]
    [InlineData("FOR,MTTR (h)", "0.25,730")]
    [InlineData(AllForms, "2190,4.0,0.25,730,730.0")]
    public void Every_form_means_the_same_in_every_table(string columns, string cells)
    {
        PowerSystem system = folder
            .With("generators.csv", $"id,bus,capacity_mw,{columns}\nG1,A,100,{cells}")
            .With("branches.csv", $"id,from,to,x_pu,rating_mva,{columns}\nL1,A,B,0.1,60,{cells}\nL2,A,B,0.1,60,{cells}")
            .With("links.csv", $"id,from,to,max_mw,{columns}\nD1,A,B,30,{cells}")
            .With("common_modes.csv", $"id,branches,{columns}\nTower,L1 L2,{cells}")
            .Read()
            .System;

        Assert.All(
            [
                system.Generators[0].Outage,
                system.Branches[0].Outage,
                system.Links[0].Outage,
                system.CommonModes[0].Outage,
            ],
            outage => Assert.Equal(new(2190, 730), outage)
        );
        Assert.Equal((-30, 30), (system.Links[0].MinMw, system.Links[0].MaxMw));
        Assert.Equal<string>(["L1", "L2"], system.CommonModes[0].Branches);
    }

    // 1000 hours up and 50 down are a forced outage rate of 0.0476, and 8.76 failures a year.
    [Theory]
    [InlineData("1000,,0.05,50,", null)]
    [InlineData("1000,9,0.048,50,", null)]
    [InlineData("1000,,0.0,50,", null)]
    [InlineData("1000,,0.050,50,", "column forced_outage_rate: 0.050 disagrees with mttf_h = 1000")]
    [InlineData("1000,,0,50,", "column forced_outage_rate: 0 disagrees with mttf_h = 1000")]
    [InlineData("1000,8.7,,50,", "column failures_per_year: 8.7 disagrees with mttf_h = 1000")]
    [InlineData("0,2,,50,", "column failures_per_year: 2 disagrees with mttf_h = 0")]
    [InlineData("1000,,,50,52", "column repair_h: 52 disagrees with mttr_h = 50")]
    [InlineData(",,5,50,", "5 is not under 1. A rate of 5 % is written 0.05")]
    [InlineData(",,0.05,,", "line 2: outage data need")]
    [InlineData(",,,,", "line 2: there are no outage data for 1 generator (G1)")]
    public void Redundant_fields_must_agree_to_their_printed_digits(string cells, string? expected)
    {
        folder.With("generators.csv", $"id,bus,capacity_mw,{AllForms}\nG1,A,100,{cells}");

        if (expected is null)
            Assert.Equal(new(1000, 50), folder.Read().System.Generators[0].Outage);
        else
            Assert.Contains(expected, Assert.Single(folder.Problems()));
    }

    [Fact]
    public void A_network_file_alone_is_refused_with_both_fixes()
    {
        string problem = Assert.Single(
            StudyFolder.ProblemsOf(folder.With("grid.m", StudyFolder.Case).PathOf("grid.m"))
        );

        Assert.StartsWith("grid.m: there are no outage data for 2 generators and 2 branches", problem);
        Assert.Contains("table outages", problem);
        Assert.Contains("--typical-outages", problem);
    }

    [Fact]
    public void Typical_values_go_by_size_and_voltage_and_yield_to_an_outage_table()
    {
        using StudyFolder network = StudyFolder
            .OfCase(settings: "\"typicalOutages\": true")
            .With("outages.csv", "id,mttf_h,mttr_h\nG3,500,5\nG2,1,1");

        Study study = network.Read();

        Assert.Equal([new(1200, 50), new(500, 5)], study.System.Generators.Select(unit => unit.Outage));
        Assert.Equal([new(8760 / 0.38, 12), new(438_000, 768)], study.System.Branches.Select(branch => branch.Outage));
        Assert.Single(study.Warnings, warning =>
            warning.StartsWith("The outage data of 1 generator and 2 branches are assumed", StringComparison.Ordinal)
        );
        Assert.Single(study.Warnings, warning => warning.StartsWith("The load is constant", StringComparison.Ordinal));
    }

    [Fact]
    public void A_zip_of_a_network_file_takes_the_tables_beside_it()
    {
        using StudyFolder network = StudyFolder
            .OfCase()
            .With("outages.csv", "id,FOR,mttr_h\nG1,0.5,5\nG3,0,\nL1,0,\nL2,0,");
        File.Delete(network.PathOf("study.json"));

        Assert.Equal(
            [new(5, 5), null],
            StudyFile.Load(network.Zip("top/")).System.Generators.Select(unit => unit.Outage)
        );
    }

    [Fact]
    public void Derates_and_maintenance_reach_the_model()
    {
        PowerSystem system = folder
            .With("generators.csv", StudyFolder.Generators + "L1,B,5,0,0\n")
            .With("load.csv", "hour,load_pu\n" + string.Concat(Enumerable.Range(1, 600).Select(hour => $"{hour},1\n")))
            .With("derates.csv", "id,lost_mw,probability,mttr_h\nG1,40,0.1,20\nG1,10,0.2,5")
            .With(
                "maintenance.csv",
                "id,kind,first_week,last_week,first_hour,last_hour\nG2,,2,3,,\nL1,branch,,,1,24\nG2,,,,600,600"
            )
            .Read()
            .System;

        Assert.Equal<Derate>([new(40, 0.1, 20), new(10, 0.2, 5)], system.Generators[0].Derates);
        Assert.Equal<HourRange>([new(168, 336), new(599, 1)], system.Generators[1].Maintenance);
        Assert.Equal<HourRange>([new(0, 24)], system.Branches[0].Maintenance);
        Assert.Empty(system.Generators[2].Maintenance);
    }

    [Fact]
    public void A_missing_emergency_rating_is_named_when_it_is_chosen()
    {
        Study study = folder
            .With(
                "branches.csv",
                $"{StudyFolder.BranchHeader},long_term_mva\n"
                    + "L1,A,B,0.1,60,2,10,75\n"
                    + "L2,A,B,0.1,60,2,10,0\n"
                    + "L3,A,B,0.1,0,2,10,"
            )
            .With("study.json", """{"formatVersion": 1, "settings": {"rating": "long-term"}}""")
            .Read();

        Assert.Equal([75, null, null], study.System.Branches.Select(branch => branch.LongTermMw));
        Assert.Contains(
            "These branches have no long-term rating, so the next longer one that they have applies: L2.",
            study.Warnings
        );
    }

    [Theory]
    [InlineData("outages.csv", "id,mttf_h,mttr_h\nG9,9,1", "line 2, column id: the study has no equipment \"G9\"")]
    [InlineData(
        "outages.csv",
        "id,mttf_h,mttr_h\nG1,9,1\nG1,8,1",
        "line 3, column id: generator G1 is already on line 2"
    )]
    [InlineData(
        "derates.csv",
        "id,lost_mw,probability,mttr_h\nG1,100,0.1,5",
        "line 2, column lost_mw: a derated state loses more than 0 and less than the 100 MW"
    )]
    [InlineData(
        "derates.csv",
        "id,lost_mw,probability,mttr_h\nG1,10,0.9,5",
        "line 2, column probability: unit G1 would be out or derated with probability 1,"
    )]
    [InlineData(
        "derates.csv",
        "id,lost_mw,probability,mttr_h\nL1,10,0.1,5",
        "line 2, column id: the study has no generator \"L1\". That is a branch."
    )]
    [InlineData(
        "maintenance.csv",
        "id,first_hour,last_hour\nG1,3,2",
        "line 2, column last_hour: it ends before it begins"
    )]
    [InlineData(
        "maintenance.csv",
        "id,first_week,last_week\nG1,2,2",
        "line 2, column first_week: it begins after the last of the year's 3 hours"
    )]
    [InlineData("maintenance.csv", "id,first_week\nG1,1", "line 2: a value is needed for last_week")]
    [InlineData(
        "common_modes.csv",
        "id,branches,mttf_h,mttr_h\nT,L1 L7,9,1",
        "line 2, column branches: the study has no branch \"L7\""
    )]
    [InlineData(
        "links.csv",
        "id,from,to,max_mw,FOR\nL1,A,B,5,0",
        "line 2, column id: \"L1\" is already in branches.csv"
    )]
    [InlineData(
        "generators.csv",
        "id,bus,capacity_mw,count,FOR\nW,A,2,10001,0",
        "line 2, column count: 10001 is too large: the most allowed is 10000"
    )]
    public void A_bad_row_gives_one_located_problem(string file, string text, string expected) =>
        Assert.StartsWith($"{file}, {expected}", Assert.Single(folder.With(file, text).Problems()));
}
