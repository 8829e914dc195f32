using System.Text;
using Reliability.Core.Model;
using Reliability.Tests.Fuzzing.Harness;

namespace Reliability.Tests.Formats.Networks.RtsGmlc;

/// <summary>Other systems in the layout of RTS-GMLC, which lack what their programs have no use for.</summary>
public sealed class RtsLayoutTests
{
    private const string Units = "SourceData/gen.csv";
    private const string Buses = "SourceData/bus.csv";

    private readonly Dictionary<string, string> files = RtsGmlcTests.Small();

    [Fact]
    public void Without_storage_the_units_that_need_it_are_named_and_left_out()
    {
        files.Remove("SourceData/storage.csv");
        files.Remove("SourceData/dc_branch.csv");

        Reading reading = Reading.Of("", files);

        Assert.Equal(["ct", "dam"], reading.System.Generators.Select(unit => unit.Id));
        Assert.Equal((0, 0), (reading.System.Stores.Length, reading.System.Links.Length));
        reading.AssertWarns("units that need the absent storage.csv are left out: csp, cell.");
        reading.AssertWarns("series that are not read: \"the inflow of tank\".");
    }

    [Fact]
    public void Without_pointers_the_load_is_constant()
    {
        files.Remove("SourceData/timeseries_pointers.csv");
        files[Units] = "GEN UID,Bus ID,Unit Type,PMax MW,MW Inj\nct,1,CT,0,20\n";

        Reading reading = Reading.Of("", files);

        Assert.Equal((false, 8760), (reading.Imported.HasSeries, reading.System.WeatherYears[0].Hours));
        Assert.Equal(["ct"], reading.Imported.LackingOutages);
        reading.AssertWarns("their maximum is probably not filled in: ct (20 MW).");
    }

    [Theory]
    [InlineData(",450,50"), InlineData("0.1,,50"), InlineData("0.1,450,NA")]
    public void Any_two_outage_columns_are_enough(string cells)
    {
        files[Units] = Reading.Edit(files[Units], "0.1,450,50", cells);

        OutageModel outage = Reading.Of("", files).System.Generators[0].Outage!;

        Assert.Equal(450, outage.MttfHours, precision: 9);
        Assert.Equal(50, outage.MttrHours, precision: 9);
    }

    [Fact]
    public void One_outage_column_does_not_make_a_unit_perfect()
    {
        files[Units] = Reading.Edit(files[Units], "0.1,450,50", "0.1,,");

        Reading reading = Reading.Of("", files);

        Assert.Equal(["ct"], reading.Imported.LackingOutages);
        reading.AssertWarns("say too little, and are left out: ct.");
    }

    [Theory]
    [InlineData(Units, "ct,1,", "ct,1.0,")]
    [InlineData(
        "SourceData/timeseries_pointers.csv",
        "DAY_AHEAD,Generator,dam,PMax MW",
        "Day ahead,GENERATOR,dam,PMAX MW"
    )]
    public void Other_spellings_give_the_same_units(string file, string part, string replacement)
    {
        Generator[] plain = [.. Reading.Of("", files).System.Generators];
        files[file] = Reading.Edit(files[file], part, replacement);

        Assert.Equal(plain, Reading.Of("", files).System.Generators.ToArray());
    }

    [Theory]
    [InlineData(Buses, "Total,230,40,N,0")]
    [InlineData(Units, "Total,1,CT,85,0,0,0,0,0")]
    [InlineData("SourceData/branch.csv", "Total,1,2,0.1,40,50,60,0.5,16,1.02")]
    public void A_row_of_totals_is_refused(string file, string row)
    {
        files[file] += row;

        Assert.Contains("looks like a row of totals", Reading.Of("", files).Problem);
    }

    [Fact]
    public void A_guessed_encoding_draws_its_warning()
    {
        files[Buses] = Reading.Edit(files[Buses], "30,N,0", "30,N,é");
        MemoryFolder folder = new();
        foreach ((string name, string text) in files)
            folder.With(name, Encoding.Latin1.GetBytes(text));

        Assert.Contains($"{Buses}, line 2: the file is not UTF-8", string.Concat(Reading.Of("", folder).Warnings));
    }

    [Fact]
    public void A_repeated_bus_hides_no_other_problem()
    {
        files[Buses] = "Bus ID,BaseKV,MW Load,Area\n1,x,30,N\n1,230,10,N\n3,230,y,N\n";

        Assert.Equal([2, 3, 4], Reading.Of("", files).Problems.Select(problem => problem.Line));
    }

    [Fact]
    public void Nor_does_it_hide_those_of_the_units()
    {
        files[Buses] = files[Buses].TrimEnd() + "\n" + files[Buses].Split('\n')[1];
        files[Units] = Reading.Edit(files[Units], "ct,1,", "ct,77,");

        Assert.Equal([Buses, Units], Reading.Of("", files).Problems.Select(problem => problem.File));
    }
}
