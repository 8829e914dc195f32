using Reliability.Core.Model;
using Reliability.Formats.Networks;
using Reliability.Formats.Sources;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.Networks.RtsGmlc;

public sealed class RtsGmlcTests
{
    private const string Load = "timeseries_data_files/Load/load.csv";
    private const string Output = "timeseries_data_files/HYDRO/output.csv";

    /// <summary>A small system in the layout of RTS-GMLC, whose hours cross a leap day's midnight.</summary>
    internal static Dictionary<string, string> Small() =>
        new()
        {
            ["SourceData/bus.csv"] = "Bus ID,BaseKV,MW Load,Area,lat\n1,138,30,N,0\n2,230,10,N,0\n3,230,0,S,0\n",
            ["SourceData/gen.csv"] =
                "GEN UID,Bus ID,Unit Type,PMax MW,FOR,MTTF Hr,MTTR Hr,Pump Load MW,Storage Roundtrip Efficiency\n"
                + "ct,1,CT,20,0.1,450,50,0,0\n"
                + "dam,2,HYDRO,50,0,0,0,0,0\n"
                + "csp,3,CSP,10,0,0,0,0,0\n"
                + "cell,3,STORAGE,5,0,0,0,4,90\n",
            ["SourceData/branch.csv"] =
                "UID,From Bus,To Bus,X,Cont Rating,LTE Rating,STE Rating,Perm OutRate,Duration,Tr Ratio\n"
                + "A1,1,2,0.1,40,50,60,0.5,16,1.02\n",
            ["SourceData/dc_branch.csv"] =
                "UID,From Bus,To Bus,MW Load,Line FOR Perm,MTTR Line Hours\nDC1,2,3,15,2,10\n",
            ["SourceData/storage.csv"] =
                "GEN UID,Storage,Max Volume GWh,Initial Volume GWh,position\n"
                + "csp,tank,NA,NA,head\n"
                + "cell,low,1,1,tail\n"
                + "cell,high,0.02,0.005,head\n",
            ["SourceData/timeseries_pointers.csv"] = $"""
                Simulation,Category,Object,Parameter,Scaling Factor,Data File
                DAY_AHEAD,Area,N,MW Load,40,../{Load}
                DAY_AHEAD,Generator,dam,PMax MW,52,../timeseries_data_files/HYDRO/output.csv
                DAY_AHEAD,Generator,tank,Natural_Inflow,10,../timeseries_data_files/HYDRO/output.csv
                REAL_TIME,Area,N,MW Load,40,../absent.csv
                """,
            [Load] = "Year,Month,Day,Period,N\n2020,2,29,23,20\n2020,2,29,24,40\n2020,3,1,1,30\n",
            [Output] = "Year,Month,Day,Period,csp,dam\n2020,3,1,1,0,5\n2020,2,29,23,19,50\n2020,2,29,24,4,25\n",
        };

    [Fact]
    public void Series_become_shares_of_load_and_capacity_and_are_joined_by_time()
    {
        Reading reading = Reading.Of("", Small());
        PowerSystem system = reading.System;
        WeatherYear year = system.WeatherYears[0];

        Assert.Equal(new DateTime(2020, 2, 29, 22, 0, 0), year.Start);
        Assert.Equal(
            [15, 30, 22.5],
            year.Series[system.Buses[0].Series].Select(share => share * system.Buses[0].PeakLoadMw)
        );
        Assert.Equal([1, 0.5, 0.1], year.Series[system.Generators[1].Series!].ToArray());
        Assert.Equal([1, 0.4, 0], year.Series[system.Generators[2].Series!].ToArray());
        Assert.Equal([new OutageModel(450, 50), null, null], system.Generators.Select(unit => unit.Outage));
        Assert.Equal(
            new("A1", "1", "2", 0.1)
            {
                RatingMw = 40,
                LongTermMw = 50,
                ShortTermMw = 60,
                Tap = 1.02,
                Outage = new(17520, 16),
            },
            Assert.Single(system.Branches)
        );
        Assert.Equal(new("DC1", "2", "3", -15, 15) { Outage = new(4380, 10) }, Assert.Single(system.Links));
        Assert.Equal(
            new("cell", "3", 5, 4, 20) { Efficiency = 0.9, InitialCharge = 0.25 },
            Assert.Single(system.Stores)
        );
    }

    [Theory]
    [InlineData(Load, "2020,2,29,24,40\n", "", $"{Load}, line 3, column Period: 2020-02-29 period 24 is missing.")]
    [InlineData(
        Load,
        "3,1,1,",
        "2,29,24,",
        $"{Load}, line 4, column Period: 2020-02-29 period 24 is already on line 3."
    )]
    [InlineData(
        Load,
        "3,1,1,",
        "3,2,1,",
        $"{Load}, line 4, column Period: 2020-03-01 period 1 to 2020-03-01 period 24 are missing."
    )]
    [InlineData(Load, "3,1,1,", "2,30,1,", $"{Load}, line 4, column Day: month 2 of 2020 has no day 30.")]
    [InlineData(Load, "24,40", "24,NA", $"{Load}, line 3, column N: \"NA\" is not a number.")]
    [InlineData(
        Output,
        "3,1,1,",
        "2,29,22,",
        $"{Output}: the series runs from 2020-02-29 period 22 to 2020-02-29 period 24, but {Load} runs from"
    )]
    [InlineData(Output, ",dam", ",weir", $"{Output}, line 1: the column dam is missing.")]
    [InlineData(
        "SourceData/gen.csv",
        "0.1,450",
        "0.12,450",
        "SourceData/gen.csv, line 2, column FOR: 0.12 disagrees with MTTF Hr and MTTR Hr, which give 0.1."
    )]
    [InlineData(
        "SourceData/gen.csv",
        "450,50",
        "0,0",
        "SourceData/gen.csv, line 2, column MTTF Hr: 0 cannot describe equipment that fails."
    )]
    [InlineData(
        "SourceData/gen.csv",
        ",CT,",
        ",WIND,",
        "SourceData/gen.csv, line 2, column Unit Type: a WIND unit needs a series"
    )]
    [InlineData(
        "SourceData/bus.csv",
        "0,S",
        "5,S",
        "SourceData/bus.csv, line 4, column Area: timeseries_pointers.csv gives no DAY_AHEAD MW Load for area S."
    )]
    [InlineData(
        "SourceData/branch.csv",
        "A1,1,2",
        "A1,1,9",
        "SourceData/branch.csv, line 2, column To Bus: bus.csv does not list bus 9."
    )]
    [InlineData(
        "SourceData/branch.csv",
        "A1,",
        "ct,",
        "SourceData/branch.csv, line 2, column UID: \"ct\" is already on line 2 of SourceData/gen.csv."
    )]
    [InlineData(
        "SourceData/storage.csv",
        "0.005",
        "0.05",
        "SourceData/storage.csv, line 4, column Initial Volume GWh: 0.05 is too large"
    )]
    [InlineData(
        "SourceData/storage.csv",
        "tail",
        "head",
        "SourceData/gen.csv, line 5: a STORAGE unit needs one row in storage.csv with the position head, and "
            + "cell has 2."
    )]
    public void A_fault_is_named_with_its_place(string file, string part, string replacement, string problem)
    {
        Dictionary<string, string> files = Small();
        files[file] = Reading.Edit(files[file], part, replacement);

        Assert.StartsWith(problem, Reading.Of("", files).Problem);
    }

    [Fact]
    public void The_published_folder_has_the_published_totals()
    {
        Reading reading = Reading.OfShared("rts-gmlc");
        PowerSystem system = reading.System;
        WeatherYear year = system.WeatherYears[0];
        double[] loadMw =
        [
            .. Enumerable
                .Range(0, year.Hours)
                .Select(hour => system.Buses.Sum(bus => bus.PeakLoadMw * year.Series[bus.Series][hour])),
        ];

        Assert.Equal(
            (73, 120, 157, 1),
            (system.Buses.Length, system.Branches.Length, system.Generators.Length, system.Links.Length)
        );
        Assert.Equal(
            (8784, new DateTime(2020, 1, 1), true, true),
            (year.Hours, year.Start, reading.Imported.HasSeries, reading.Imported.HasOutages)
        );
        Assert.Equal((8191.836, 37655.8), (Math.Round(loadMw.Max(), 3), Math.Round(loadMw.Sum() / 1000, 1)));
        Assert.Equal(
            [("1", 2850), ("2", 2850), ("3", 2850.0)],
            system.Buses.GroupBy(bus => bus.Area!).Select(area => (area.Key, area.Sum(bus => bus.PeakLoadMw)))
        );
        Assert.Equal(
            (81, 63, 16),
            (
                system.Generators.Count(unit => unit.Series is not null),
                system.Generators.Count(unit => unit.Outage is null),
                reading.Imported.Transformers.Count
            )
        );
        Assert.Equal(3, reading.Warnings.Length);
        Assert.Equal(
            new("313_STORAGE_1", "313", 50, 50, 150) { Efficiency = 0.85, InitialCharge = 0.5 },
            Assert.Single(system.Stores)
        );
        reading.AssertWarns("and store none of it: 212_CSP_1.");
    }

    [Theory]
    [InlineData("", "rts-gmlc/RTS_Data"), InlineData("rts-gmlc/RTS_Data/SourceData", "")]
    public void Any_of_its_folders_may_be_named(string root, string folder)
    {
        Assert.True(NetworkFiles.IsNetworkFolder(new FolderSource(Repository.Shared($"formats/{root}")), folder));
        Assert.Equal(8784, Reading.OfShared(folder, from: root).System.WeatherYears[0].Hours);
    }

    [Fact]
    public void Its_storage_file_is_not_taken_for_a_studys_table() =>
        Assert.Equal(
            "313_STORAGE_1",
            Assert.Single(StudyFile.Load(Repository.Shared("formats/rts-gmlc/RTS_Data/SourceData")).System.Stores).Id
        );

    [Fact]
    public void A_study_folder_is_not_taken_for_it() =>
        Assert.False(NetworkFiles.IsNetworkFolder(new FolderSource(Repository.Sample("rbts")), ""));
}
