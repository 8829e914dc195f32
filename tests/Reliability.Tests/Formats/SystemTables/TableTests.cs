using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.SystemTables;

public sealed class TableTests : IDisposable
{
    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_column_reaches_the_model()
    {
        PowerSystem system = folder
            .With("buses.csv", "bus,peak_load_mw,priority\nA,-5,\nB,80.5,2\n")
            .With("generators.csv", "id,bus,capacity_mw,mttf_h,mttr_h\nG1,A,100,900,100\nG2,B,0,0,0\n")
            .With(
                "branches.csv",
                $"{StudyFolder.BranchHeader},tap,shift_deg\nL1,A,B,0.1,60,2,10,1.03,-4\nL2,B,A,-0.2,0,0,10,0,\n"
            )
            .With("load.csv", "hour,load_pu\n2,0.75\n0,0.5\n1,1\n")
            .Read()
            .System;

        Assert.Equal<Bus>([new("A", -5), new("B", 80.5) { Priority = 2 }], system.Buses);
        Assert.Equal<Generator>([new("G1", "A", 100) { Outage = new(900, 100) }, new("G2", "B", 0)], system.Generators);
        Assert.Equal<Branch>(
            [
                new("L1", "A", "B", 0.1)
                {
                    RatingMw = 60,
                    Outage = new(4380, 10),
                    Tap = 1.03,
                    ShiftDegrees = -4,
                },
                new("L2", "B", "A", -0.2),
            ],
            system.Branches
        );
        Assert.Equal<double>([0.5, 1, 0.75], system.WeatherYears[0].Series[Bus.DefaultSeries]);
    }

    [Fact]
    public void A_header_alone_is_a_system_with_no_branches()
    {
        Study study = folder.With("branches.csv", StudyFolder.BranchHeader).Read();

        Assert.Empty(study.System.Branches);
        Assert.Contains(
            "No branch reaches these buses, so each is served by its own units alone: A, B.",
            study.Warnings
        );
    }

    [Fact]
    public void Every_problem_is_listed_at_once_with_its_place()
    {
        folder
            .With("study.json", "{\"formatVersion\": 1,\n \"settings\": {\"cov\": 5}}")
            .With("generators.csv", StudyFolder.Generators + "\nG3,A,-1,900,5O\n")
            .With("branches.csv", StudyFolder.Branches + "L8,A,42,0.1,60,2,10\n");
        File.Delete(folder.PathOf("load.csv"));

        Assert.Equal(
            [
                "generators.csv, line 5, column capacity_mw: -1 is too small: the least allowed is 0.",
                "generators.csv, line 5, column mttr_h: \"5O\" is not a number.",
                "branches.csv, line 3, column to: branch L8 ends at bus 42, which buses.csv does not list.",
                "load.csv: there is no such file.",
                "study.json, line 2, column 15: cov: 5 is not between 0 and 1. A target of 2 % is written 0.02.",
            ],
            folder.Problems()
        );
    }

    [Theory]
    [InlineData("buses.csv", "A,1", "line 4, column bus: \"A\" is already on line 2")]
    [InlineData("buses.csv", "C,NaN", "line 4, column peak_load_mw: \"NaN\" is not a finite number")]
    [InlineData("buses.csv", "C,1e999", "line 4, column peak_load_mw: \"1e999\" is not a finite number")]
    [InlineData("buses.csv", "C,", "line 4, column peak_load_mw: a value is needed")]
    [InlineData("buses.csv", ",5", "line 4, column bus: a value is needed")]
    [InlineData("buses.csv", "C", "line 4: the header has 2 columns, but this row has only 1")]
    [InlineData("buses.csv", "C,1,5", "line 4: the header has 2 columns, but this row has 3")]
    [InlineData("buses.csv", "C\",1\nD\",2", "line 4: a quote (\") is left open")]
    [InlineData("buses.csv", "Total,80.5", "line 4, column bus: \"Total\" looks like a row of totals")]
    [InlineData("generators.csv", "G1,A,1,9,1", "line 4, column id: \"G1\" is already on line 2")]
    [InlineData(
        "generators.csv",
        "G3,a,1,9,1",
        "line 4, column bus: unit G3 is at bus a, which buses.csv does not list. It lists \"A\""
    )]
    [InlineData(
        "generators.csv",
        "G3,A,Infinity,9,1",
        "line 4, column capacity_mw: \"Infinity\" is not a finite number"
    )]
    [InlineData("generators.csv", "G3,A,1,0,1", "line 4, column mttf_h: 0 hours is too short")]
    [InlineData("generators.csv", "G3,A,1,9,0", "line 4, column mttr_h: 0 hours is too short")]
    [InlineData("branches.csv", "L2,A,A,0.1,1,1,1", "line 3, column to: branch L2 starts and ends at bus A")]
    [InlineData("branches.csv", "L2,A,B,0,1,1,1", "line 3, column x_pu: a DC flow needs a reactance that is not 0")]
    [InlineData("branches.csv", "L2,A,B,0.1,-1,1,1", "line 3, column rating_mva: -1 is too small")]
    [InlineData("branches.csv", "L2,A,B,0.1,1,1e-320,1", "line 3, column failures_per_year: 1e-320 is too small")]
    [InlineData("branches.csv", "L2,A,B,0.1,1,1,0", "line 3, column repair_h: 0 hours is too short")]
    [InlineData("load.csv", "2,1", "line 5, column hour: hour 2 is already on line 3")]
    [InlineData("load.csv", "5,1", "line 5, column hour: hour 4 is missing")]
    [InlineData("load.csv", "9,1", "line 5, column hour: hours 4 to 8 are missing")]
    [InlineData("load.csv", "3.5,1\n5,1", "line 5, column hour: 3.5 is not a whole number")]
    public void A_bad_row_gives_one_located_problem(string file, string row, string expected)
    {
        File.AppendAllText(folder.PathOf(file), row + "\n");

        Assert.StartsWith($"{file}, {expected}", Assert.Single(folder.Problems()));
    }

    [Theory]
    [InlineData("", "buses.csv: the file is empty")]
    [InlineData("A,0\nB,1", "buses.csv, line 1: there is no header")]
    [InlineData("bus,peak_load_mw", "buses.csv: the table has no rows")]
    [InlineData(
        "bus,peak_lod_mw\nA,0\nB,1",
        "buses.csv, line 1: the column peak_load_mw is missing. Is \"peak_lod_mw\" meant to be it?"
    )]
    [InlineData("site,peak_load_mw\nA,0\nB,1", "buses.csv, line 1: the column bus is missing.")]
    [InlineData(
        "bus,peak_load_mw,Peak Load MW\nA,0,0\nB,1,2",
        "buses.csv, line 1, column peak_load_mw: the header has this column twice"
    )]
    [InlineData("C,5\nbus,peak_load_mw\nA,0\nB,1", "buses.csv, line 1: this looks like data")]
    [InlineData("bus,peak_load_mw\nA,0,5\nB,1", "buses.csv, line 2: the header has 2 columns")]
    [InlineData(
        "bus;peak_load_mw\nA;0\nB;1.250",
        "buses.csv, line 3, column peak_load_mw: \"1.250\" may have a decimal mark"
    )]
    [InlineData("bus,peak_load_mw,name\nA,0,\"two\nlines\"\nB,x,", "buses.csv, line 4, column peak_load_mw")]
    [InlineData("PK\u0003\u0004\0\0", "buses.csv: this is not a text file")]
    public void A_bad_table_gives_its_cause_and_none_of_its_consequences(string buses, string expected) =>
        Assert.StartsWith(expected, Assert.Single(folder.With("buses.csv", buses).Problems()));

    [Theory]
    [InlineData(
        "buses.csv",
        "bus,peak_load_mw,priorty\nA,0,1\nB,1,1",
        "line 1: the column \"priorty\" is not read. Did you mean \"priority\"?"
    )]
    [InlineData("buses.csv", "bus,peak_load_mw,status\nA,0,1\nB,1,1", "line 1: columns that are not read: \"status\".")]
    [InlineData(
        "branches.csv",
        StudyFolder.BranchHeader + ",shift\nL1,A,B,0.1,60,2,10,5",
        "line 1: the column \"shift\" is not read. Did you mean \"shift_deg\"?"
    )]
    [InlineData(
        "generators.csv",
        "id,bus,capacity_mw,mttf_h,mttr_h,maintenance_weeks\nG,A,1,9,1,2",
        "line 2, column maintenance_weeks: planned maintenance"
    )]
    [InlineData(
        "generators.csv",
        "id,bus,capacity_mw,mttf_h,mttr_h\nG,A,1,1,9",
        "line 2, column mttr_h: it is out more than half"
    )]
    [InlineData("load.csv", "hour,load_pu\n1,55\n2,100", "line 3, column load_pu: the load is 100 times the peak")]
    public void What_is_left_out_or_doubtful_gets_a_warning(string file, string text, string expected) =>
        Assert.Single(folder.With(file, text).Read().Warnings, warning =>
            warning.StartsWith($"{file}, {expected}", StringComparison.Ordinal)
        );

    [Fact]
    public void One_cause_is_told_once_with_its_count()
    {
        string[] problems = folder
            .With("buses.csv", StudyFolder.Buses + Rows(500, bus => $"{bus},x{bus}"))
            .With("generators.csv", StudyFolder.Generators + "North,Z,1,9,1\nSouth,Z,1,9,1\nWest,Y,1,9,1")
            .Problems();

        Assert.Equal(
            [
                "buses.csv, line 4, column peak_load_mw: \"x1\" is not a number. "
                    + "(499 more like this, on lines 5, 6, 7, 8, 9, 10, 11, 12 and others.)",
                "generators.csv, line 4, column bus: unit North is at bus Z, which buses.csv does not list. "
                    + "(1 more like this, on line 5.)",
                "generators.csv, line 6, column bus: unit West is at bus Y, which buses.csv does not list.",
            ],
            problems
        );
    }

    [Fact]
    public void A_flood_of_different_problems_is_counted_and_hides_no_other_file()
    {
        string[] problems = folder
            .With("generators.csv", StudyFolder.Generators + Rows(500, bus => $"U{bus},{bus},1,9,1"))
            .With("load.csv", "hour,load_pu\n1,y")
            .Problems();

        Assert.Equal(
            [
                "generators.csv: further problems that are not listed: 450.",
                "load.csv, line 2, column load_pu: \"y\" is not a number.",
            ],
            problems[Findings.ListedPerFile..]
        );
    }

    [Fact]
    public void An_error_lists_the_columns_of_its_file_that_were_not_read()
    {
        string[] problems = folder
            .With("buses.csv", "bus,peak_load_mw,owner\nA,0,x\nB,1,y")
            .With("generators.csv", "id,bus,capacity_mw,FOR,Down time\nG1,A,60,0.04,50\nG2,A,60,0.04,50")
            .Problems();

        Assert.Equal(2, problems.Length);
        Assert.StartsWith("generators.csv, line 2: outage data need", problems[0]);
        Assert.Equal("generators.csv, line 1: columns that are not read: \"Down time\".", problems[1]);
    }

    private static string Rows(int count, Func<int, string> row) =>
        string.Join('\n', Enumerable.Range(1, count).Select(row));
}
