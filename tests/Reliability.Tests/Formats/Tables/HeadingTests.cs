using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.Tables;

/// <summary>The field's headings, and units wherever they are stated.</summary>
public sealed class HeadingTests : IDisposable
{
    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Unit,Node,Pmax,EFORd,MTTR (hrs)\nG1,A,100,0.1,100\nG2,B,50,0.02,40")]
    [InlineData("Name,Bus,Capacity [GW],FOR (%),MTTR hours\nG1,A,0.1,10,100\nG2,B,0.05,2,40")]
    [InlineData("id,bus,capacity_kw,FOR%,Repair time (min)\nG1,A,100000,10,6000\nG2,B,50000,2,2400")]
    [InlineData("id,bus,capacity_mw,forced_outage_rate,mttr_h\nG1,A,0.1 GW,10%,100:00\nG2,B,50MW,2 %,40:00:00")]
    [InlineData("id,bus,capacity_mw,FOR (%),mttr_h\nG1,A,100,10%,100 h\nG2,B,50,2,40")]
    [InlineData("id,bus,Capacity,FOR,MTTR\n-,-,[GW],%,h\nG1,A,0.1,10,100\nG2,B,0.05,2,40")]
    [InlineData(",,kW,%,\nid,bus,Capacity,FOR,mttr_h\nG1,A,100000,10,100\nG2,B,50000,2,40")]
    [InlineData("id,bus,capacity_mw,mttf_h,mttr_h\n,,-,-,-\nG1,A,100,900,100\nG2,B,50,1960,40")]
    [InlineData("id;bus;Pmax;FOR;MTTF (days);MTTR\nG1;A;100;10,0%;37,5;100\nG2;B;50;2,0%;;40")]
    [InlineData("id,bus,capacity_mw,Pmax,mttf_h,EFORd,mttr_h\nG1,A,100,7,900,0.5,100\nG2,B,50,7,1960,0.5,40")]
    [InlineData("id,bus,Capacity (MW net),% FOR,MTTR\nG1,A,100,10,100\nG2,B,50,2,40")]
    [InlineData("id,bus,Capacity（GW）,FOR（％）,MTTR\nG1,A,0.1,10,100\nG2,B,0.05,2,40")]
    [InlineData("Gen ID,bus,Max MW,FOR in %,MTTR\nG1,A,100,10,100\nG2,B,50,2,40")]
    [InlineData("id,bus,Pmax,Outage rate (% of time),MTTR\nG1,A,100,10,100\nG2,B,50,2,40")]
    public void Units_are_the_same_however_their_table_is_headed(string generators) =>
        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(folder.With("generators.csv", generators).Read()));

    [Theory]
    [InlineData("buses.csv", "Bus ID,Peak demand (GW)\nA,0\nB,0.0805")]
    [InlineData("branches.csv", "Line,From bus,To bus,X (%),Rating (MW),Failure rate (1/yr),MTTR\nL1,A,B,10,60,2,10")]
    [InlineData("load.csv", "hour,Load (%)\n1,50\n2,100\n3,75")]
    [InlineData("load.csv", "hour,load_pu\n1,50%\n2,100%\n3,75%")]
    [InlineData("load.csv", "hour,Load\nh,kW\n1,40250\n2,80500\n3,60375")]
    [InlineData("load.csv", "hour,Demand\n1,40.25\n2,80.5\n3,60.375\nTotal,181.125")]
    [InlineData("load.csv", "hour,load\n1,0.5\n2,1\n3,0.75")]
    [InlineData("load.csv", "hour,Consumption [MWh],price_mw\n1,40.25,n/a\n2,80.5,\n3,60.375,-1")]
    [InlineData("load.csv", "hour,Actual Total Load [MW] - Utopia (UT)\n1,40.25\n2,80.5\n3,60.375")]
    [InlineData("load.csv", "hour,load_gw,load_mw\n1,0.04,40.25\n2,0.08,80.5\n3,0.06,60.375")]
    [InlineData("load.csv", StudyFolder.Load + "Average,0.75\nSource: the operator")]
    [InlineData("load.csv", "hour,load_mw,load (%),load 2019\n1,40.25,n/a,1\n2,80.5,n/a,1\n3,60.375,n/a,1")]
    [InlineData("load.csv", "hour,time,load_pu\n1,2020-01-01 00:30,0.5\n2,2020-01-01 00:30,1\n3,2020-01-01 00:30,0.75")]
    [InlineData("buses.csv", "Bus name,Demand\n" + StudyFolder.Buses)]
    [InlineData("buses.csv", "bus,peak_load_mw,Base kV\nA,0,138/230\nB,80.5,138")]
    public void So_are_the_other_tables(string file, string text) =>
        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(folder.With(file, text).Read()));

    [Fact]
    public void Half_of_the_outage_data_under_another_heading_gives_way_to_the_table_of_outages()
    {
        Study study = folder
            .With("generators.csv", "id,bus,capacity_mw,EFORd\nG1,A,100,0.1\nG2,B,50,0.02")
            .With("outages.csv", "id,mttf_h,mttr_h\nG1,900,100\nG2,1960,40")
            .Read();

        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(study));
        Assert.Contains(study.Warnings, warning => warning.Contains("no column says how long a repair takes"));
    }

    [Fact]
    public void A_mapped_column_in_an_unknown_unit_is_named()
    {
        folder.With("branches.csv", StudyFolder.Branches.Replace("x_pu", "X (ohm)")).WithProposedMapping();

        Assert.Contains(folder.Read().Warnings, warning => warning.Contains("\"X (ohm)\" is read in pu"));
    }

    [Theory]
    [InlineData("availability.csv", "hour,G1 (%)\n1,0.5\n2,0.9\n3,0", "it never passes 0.009 of the capacity")]
    [InlineData("generators.csv", StudyFolder.Generators + "G3,A,9999,900,100", "9999 is read as it is")]
    [InlineData("load.csv", "hour,load_mw\n1,-1\n2,-1\n3,80", "If that marks a gap")]
    [InlineData("load.csv", "hour,load_mw\n1,70\n2,9999\n3,80", "If 9999 marks a gap")]
    public void A_doubtful_value_is_named(string file, string text, string expected) =>
        Assert.Contains(folder.With(file, text).Read().Warnings, warning => warning.Contains(expected));

    [Fact]
    public void A_row_may_have_any_number_of_cells()
    {
        string padding = new(',', 250_000);
        folder.With("load.csv", StudyFolder.Load.Replace("\n", $"{padding}\n"));

        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(folder.Read()));
    }

    [Theory]
    [InlineData("Wind (W)")]
    [InlineData("Solar (MW) 2")]
    [InlineData("風力（北）")]
    [InlineData("Wind 2020")]
    [InlineData("Hydro Per")]
    public void A_series_may_be_named_like_a_unit_of_measure_or_a_year(string id)
    {
        folder
            .With("generators.csv", StudyFolder.Generators.Replace("G1", id))
            .With("availability.csv", $"hour,{id}_pu\n1,1\n2,0.5\n3,0");

        Assert.Equal(id, folder.Read().System.Generators[0].Series);
    }

    [Fact]
    public void Brackets_may_hold_a_part_of_a_columns_name()
    {
        folder.With("time_limited.csv", "id,bus,capacity_mw,Hours (per day)\nT,A,5,4");

        Assert.Equal(4, folder.Read().System.TimeLimited.Single().HoursPerDay);
    }

    [Fact]
    public void A_unit_tells_a_stores_power_from_its_energy()
    {
        Store store = folder
            .With("storage.csv", "id,bus,Capacity (GWh),Capacity (MW),Efficiency (%)\nS,A,0.5,20,85")
            .Read()
            .System.Stores.Single();

        Assert.Equal((20, 500, 0.85), (store.DischargeMw, store.EnergyMwh, store.Efficiency));
    }

    [Theory]
    [InlineData("capacity_mw,FOR,mttr_h\n,,kW,,", "it is said to be both in MW and in kW")]
    [InlineData("capacity_mw,FOR,mttr_h\n,,hp,-,h", "\"hp\" is not a unit that can be converted to MW")]
    [InlineData("capacity_mw,FOR,mttr_h (MW)", "it is in MW, but mttr_h is in h")]
    [InlineData("Capacity (MWh),FOR,mttr_h", "the column capacity_mw is missing.")]
    [InlineData("Capacity (hp),FOR,mttr_h", "the column capacity_mw is missing.")]
    [InlineData("capacity_mw,FOR,mttr_h\nG0,A,5 h,0.1,9", "\"5 h\" is in h, but the column is in MW.")]
    [InlineData("capacity_mw,FOR (%),mttr_h\nG0,A,5,120,9", "120 % is not under 1.")]
    [InlineData("capacity_mw,FOR,mttr_h\nG0,A,5,n/a,9", "\"n/a\" is not a number. It marks a gap in the data")]
    public void A_unit_that_does_not_fit_is_named(string rest, string expected) =>
        Assert.Contains(
            expected,
            Assert.Single(folder.With("generators.csv", $"id,bus,{rest}\nG1,A,1,0.1,9").Problems())
        );

    [Fact]
    public void A_unit_that_is_assumed_gets_a_warning() =>
        Assert.Contains(
            "generators.csv, line 1: headings with no unit are read as capacity_mw (\"Pmax\").",
            folder.With("generators.csv", "id,bus,Pmax,FOR\nG,A,1,0").Read().Warnings
        );

    [Fact]
    public void A_missing_column_is_read_by_the_mapping_that_the_error_writes_out()
    {
        folder.With("buses.csv", "bus,Spitzenlast (kW)\nA,0\nB,80500");

        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(folder.WithProposedMapping().Read()));
    }

    [Theory]
    [InlineData(
        "\"columns\": {\"peak_load_mw\": \"Peak\"}",
        "buses.csv has no column \"Peak\", only \"bus\", \"peak_load_mw\"."
    )]
    [InlineData("\"columns\": {\"aera\": \"bus\"}", "the buses table has no such column. Did you mean \"area\"?")]
    [InlineData("\"columns\": [\"bus\"]", "expected an object such as")]
    [InlineData("\"sheet\": \"North\"", "a sheet is named, but buses.csv is not a workbook.")]
    public void A_bad_mapping_is_named_in_the_study_file(string members, string expected)
    {
        folder.With("study.json", $"{{\"formatVersion\": 1, \"tables\": {{\"buses\": {{{members}}}}}}}");

        string problem = Assert.Single(folder.Problems());
        Assert.StartsWith("study.json, line 1", problem);
        Assert.Contains(expected, problem);
    }
}
