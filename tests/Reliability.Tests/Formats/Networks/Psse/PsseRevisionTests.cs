using Reliability.Core.Model;

namespace Reliability.Tests.Formats.Networks.Psse;

/// <summary>The oldest and the newest layouts, and files as other programs write them.</summary>
public sealed class PsseRevisionTests
{
    private const string Revision23 = """
        0 100.0
        first title
        second title
        1,3,0,0,0,0,4,1,0,'HIGH',230,1
        2 1 50 9 1.5 7 5 1 0 'MID' 115 1
        0
        1,'1',0,0,9,-9,1,0,100,0,1,0,0,1,1,100,120,10
        0
        1,-2,'A',0.01,0.2,0.04,90,100,110,,,0.01,-0.3,0,0,1
        1,2,'B',0,0.1,0,30,0,0,1.05,-3,0,0,0,0,1
        1,2,'C',0,0.1,0,30,0,0,0,0,0,0,0,0,0
        0
        1,2,'B',0,30,-30,20,10,1,4
        0
        0
        7,1,5,25,500
        1,2
        2,2
        0
        2,0,1.05,0.95,0,-4,1,-20
        0
        """;

    private static readonly RawCase Revision36 = new(36)
    {
        RatingSets = "'Set A','breakers',70,80,90",
        Switches = "1,2,'@1',0.0002,'SET A',1\n1,2,'@2',0.0002,'',1\n1,2,'@3',0.0002,'SET A',0,1",
        Motors = "3,'M',1,1,2,1,1,1,'PUMP',1,1,5,13.8,2,4.5",
        Interfaces = "'WEST',1,0,500",
    };

    [Fact]
    public void Revision_23_has_loads_in_its_buses_and_transformers_among_its_branches()
    {
        Reading reading = Reading.Of("case.raw", Revision23);
        PowerSystem system = reading.System;

        Assert.Equal([("4", 1), ("5", 51.5)], system.Buses.Select(bus => (bus.Area, bus.PeakLoadMw)));
        Assert.Equal((9, 3), (system.Buses[1].Ac.PeakLoadMvar, system.Buses[1].Ac.ShuntMvar));
        Assert.Equal(115, reading.Imported.BusKv["2"]);
        Assert.Equal(
            [("L1-2-A", 90, 1, 0), ("T1-2-B", 30.0, 1.05, -3.0)],
            system.Branches.Select(branch => (branch.Id, branch.RatingMw, branch.Tap, branch.ShiftDegrees))
        );
        Assert.Equal(["L1-2-C"], reading.Imported.OutOfService);
        Assert.Equal(new DcLink("DC1-2-7", "1", "2", 0, 25), Assert.Single(system.Links));
        reading.AssertWarns("are held at the angle in the file: T1-2-B.");
        reading.AssertWarns("impedance correction tables are not applied: T1-2-B.");
    }

    [Fact]
    public void Revision_36_rates_its_switches_by_sets()
    {
        Reading reading = Revision36.Read();

        Assert.Equal(
            [("S1-2-@1", 70, 90), ("S1-2-@2", double.PositiveInfinity, (double?)null)],
            reading.System.Branches.Select(branch => (branch.Id, branch.RatingMw, branch.ShortTermMw))
        );
        Assert.Equal(4.5, reading.System.Buses[2].PeakLoadMw);
        reading.AssertWarns("across interfaces are not applied: \"WEST\".");
    }

    [Fact]
    public void Ratings_of_switches_in_another_unit_draw_a_warning()
    {
        string text = Reading.Edit(Revision36.ToString(), "RATING, 1,", "SWDRATNAM, 1, 'R', 1, 'AMPS',");

        Reading.Of("case.raw", text).AssertWarns("although their unit is another: rating 1 in \"AMPS\".");
    }

    [Theory]
    [InlineData("0.0002,'',1", "0.0002,'B',1", "column 5 (RSETNAM): there is no rating set \"B\".")]
    [InlineData("0.0002,'',1", "0.0002,70,1", "column 5 (RSETNAM): revision 36 has the name of the rating set here")]
    [InlineData("'PUMP',", "", "column 9 (NAME): revision 36 has the name of the induction machine here")]
    [InlineData("70,80,90", "70\n'set a','',9", "column 1 (RSETNAM): the rating set \"set a\" is already on line")]
    public void A_fault_of_revision_36_is_named(string part, string replacement, string problem) =>
        Assert.Contains(
            problem,
            Reading.Of("case.raw", Reading.Edit(Revision36.ToString(), part, replacement)).Problem
        );

    [Theory]
    [InlineData("second title\n", "line 3: this looks like the record of bus 1, but it is taken as the second title")]
    [InlineData(
        "first title\nsecond title\n",
        "line 2: this looks like the record of bus 1, but it is taken as the first"
    )]
    public void A_bus_is_never_lost_as_a_title(string titles, string problem) =>
        Assert.StartsWith($"case.raw, {problem}", Reading.Of("case.raw", Reading.Edit(Revision23, titles, "")).Problem);

    [Theory]
    [InlineData("0, 100, 33", "0, 0, 33", "SBASE")]
    [InlineData("13.8,1,5", "13.8,0,5", "IDE")]
    [InlineData("13.8,1,5", "13.8,1,5,1,1,1,0,0,0", "NVLO")]
    [InlineData("2,3,0,'1'", "2,3,0,'1',0,0,0", "CW")]
    [InlineData("2,3,0,'1'", "2,3,0,'1',0,0,0", "CZ")]
    [InlineData("2,3,0,'1'\n0,0.1,100", "2,3,0,'1',1,2\n0,0.1,0", "SBASE1-2")]
    [InlineData("1,0,0,30,33,36\n1,0", "0,0,0,30,33,36\n0,0", "WINDV2")]
    [InlineData("'1'\n0,0.1,100\n1,0,0,30,33,36\n1,0", "'1',2\n0,0.1,100\n0,0,0,30,33,36\n13.8,0", "WINDV1")]
    public void A_zero_that_has_no_meaning_is_the_default(string part, string replacement, string column)
    {
        RawCase grid = PsseTests.Grid(33);
        PowerSystem plain = grid.Read().System;

        Reading reading = Reading.Of("case.raw", Reading.Edit(grid.ToString(), part, replacement));

        Assert.Equal(plain.Buses.ToArray(), reading.System.Buses.ToArray());
        Assert.Equal(plain.Branches.ToArray(), reading.System.Branches.ToArray());
        Assert.Contains(
            $"a 0 for {column} has no meaning, and is read as the default",
            string.Concat(reading.Warnings)
        );
    }

    [Fact]
    public void Infinite_limits_are_placeholders()
    {
        Reading reading = new RawCase { Units = "1,1,0,0,Inf,-Inf,1,0,100,0,1,0,0,1,1,100,Inf,0" }.Read();

        Assert.Equal(new("G1-1", "1", 9999) { Reactive = new(-9999, 9999) }, Assert.Single(reading.System.Generators));
    }

    [Fact]
    public void Only_a_unit_that_is_scheduled_above_a_maximum_of_0_is_named()
    {
        const string Middle = "0,9,-9,1,0,100,0,1,0,0,1";
        RawCase grid = new() { Units = $"1,1,80,{Middle},1,100,0\n1,2,0,{Middle},1,100,0\n1,3,80,{Middle},1,100,70" };

        Assert.EndsWith("their maximum is probably not filled in: G1-1 (80 MW).", Assert.Single(grid.Read().Warnings));
    }
}
