using Reliability.Core.Model;

namespace Reliability.Tests.Formats.Networks.Psse;

public sealed class PsseTests
{
    private const string NineRatings = "0,0,0,0,0,0,0,0,0";

    private static readonly Branch[] GridBranches =
    [
        new("L1-2-A", "1", "2", 0.2)
        {
            RatingMw = 90,
            LongTermMw = 100,
            ShortTermMw = 110,
            Ac = new(0.01, 0.04) { FromShuntPu = -0.3, ToShuntPu = -0.1 },
        },
        new("T2-3-1", "2", "3", 0.1)
        {
            RatingMw = 30,
            LongTermMw = 33,
            ShortTermMw = 36,
            Ac = new(0, 0),
        },
    ];

    /// <summary>The same grid in the layout of any revision.</summary>
    internal static RawCase Grid(int revision)
    {
        string name = revision >= 34 ? "'A/B, C'," : "";
        string ratings = revision >= 34 ? $"{NineRatings}," : "";
        string regulated = revision >= 35 ? "0,0" : "0";
        string shuntName = revision >= 36 ? "'BANK'," : "";
        return new(revision)
        {
            Buses =
                revision <= 30
                    ? "1,'HIGH',230,3,0,0,4\n2,'MID',115,2,1.5,9,4\n3,'LOW',13.8,1,0,0,5"
                    : "1,'HIGH',230,3,4\n2,'MID',115,2,4\n3,'LOW',13.8,1,5",
            Loads = "2,'1',1,1,1,50,9,4,9,2,9\n2,'2',1,1,1,10\n3,'1',0,1,1,77",
            Shunts = "2,'1',1,1.5,9\n3,'1',0,8,9",
            Units =
                $"1,'G ',0,0,9,-9,1,{regulated},100,0,1,0,0,1,1,100,120,10\n"
                + $"2,'1',0,0,9,-9,1,{regulated},100,0,1,0,0,1,0,100,40,10",
            Lines =
                $"1,-2,'A',0.01,0.2,0.04,{name}90,100,110,{ratings}0.01,-0.3,0.02,-0.1,1\n"
                + $"1,2,'B',0.01,0.3,0,{name}0,0,0,{ratings}0.01,0,0,0,0",
            Transformers = "2,3,0,'1'\n0,0.1,100\n1,0,0,30,33,36\n1,0",
            TwoTerminal = "'Pole 1',1,5,-25,500\n1,2\n3,2",
            SwitchedShunts = revision switch
            {
                29 => "3,0,1.05,0.95,0,'',-7,1,-20\n2,1,1.05,0.95,0,'',0,2,-5,3,4",
                <= 31 => "3,0,1.05,0.95,0,100,'',-7,1,-20\n2,1,1.05,0.95,0,100,'',0,2,-5,3,4",
                <= 34 => "3,0,0,1,1.05,0.95,0,100,'',-7,1,-20\n"
                    + "2,1,0,1,1.05,0.95,0,100,'',0,2,-5,3,4\n"
                    + "1,0,0,0,1.05,0.95,0,100,'',50",
                _ => $"3,'1',0,0,1,1.05,0.95,0,0,100,'',-7,{shuntName}1,1,-20\n"
                    + $"2,'1',1,0,1,1.05,0.95,0,0,100,'',0,{shuntName}1,2,-5,0,1,99,1,3,4",
            },
            Vsc = "'V',1,0\n1,1,1,100,1,0,0,0,60\n2,2,1,-15,1,0,0,0,45",
        };
    }

    [Theory]
    [InlineData(29), InlineData(30), InlineData(31), InlineData(32)]
    [InlineData(33), InlineData(34), InlineData(35), InlineData(36)]
    public void Every_revision_gives_the_same_grid(int revision)
    {
        Reading reading = Grid(revision).Read();

        // Bus 2 has loads of 50 + 4 + 2 and 10 MW, a shunt of 1.5 MW, and 2 MW in the shunt at the line's end.
        BusAc none = new()
        {
            PeakLoadMvar = 0,
            MinVoltagePu = 0.9,
            MaxVoltagePu = 1.1,
        };
        Assert.Equal(
            [
                new("1", 1) { Area = "4", Ac = none with { ShuntMw = 1 } },
                new("2", 69.5)
                {
                    Area = "4",
                    Ac = none with { PeakLoadMvar = 9, ShuntMw = 3.5, ShuntMvar = 9, Support = new(-10, 12) },
                },
                new Bus("3", 0) { Area = "5", Ac = none with { ShuntMvar = -7 } },
            ],
            reading.System.Buses.ToArray()
        );
        Assert.Equal(new("G1-G", "1", 120) { Reactive = new(-9, 9) }, Assert.Single(reading.System.Generators));
        Assert.Equal(GridBranches, reading.System.Branches.ToArray());
        Assert.Equal(
            [new("DC1-3-Pole_1", "1", "3", 0, 25), new DcLink("VSC1-2-V", "1", "2", -45, 45)],
            reading.System.Links.ToArray()
        );
        Assert.Equal(["G2-1", "L1-2-B"], reading.Imported.OutOfService.Order());
        Assert.Equal(["T2-3-1"], reading.Imported.Transformers);
        reading.AssertWarns("loads that are out of service are left out: \"1\" at bus 3.");
    }

    [Theory]
    [InlineData("1 'A B' 230 3 7")]
    [InlineData("1,'O'Donnell ~1',230,3,7")]
    [InlineData("1,'FARMERS' CO', 230 ,3\t7 / it's a comment, 9")]
    [InlineData("1,'FARMERS'   ',230,3,7")]
    [InlineData("1,'A/B, \"C\"',2.3D2,,7/")]
    [InlineData("@! I,'NAME\n\n001,\"IT'S\",230,3,7,")]
    [InlineData("1,,230,3,7")]
    public void Names_and_separators_of_every_kind_are_understood(string record)
    {
        Reading reading = new RawCase { Buses = record }.Read();

        Assert.Equal(new("1", 0) { Area = "7" }, Assert.Single(reading.System.Buses) with { Ac = default });
        Assert.Equal(230, reading.Imported.BusKv["1"]);
    }

    [Fact]
    public void Switching_devices_are_branches_unless_they_are_open()
    {
        Reading reading = new RawCase(35)
        {
            Switches = $"1,2,'@1',0.0002,70,0,0,{NineRatings},1\n1,2,'@2',0.0002,70,0,0,{NineRatings},0,1",
        }.Read();

        Assert.Equal(
            new("S1-2-@1", "1", "2", 0.0002) { RatingMw = 70, Ac = new(0, 0) },
            Assert.Single(reading.System.Branches)
        );
        Assert.Equal(["S1-2-@2"], reading.Imported.OutOfService);
    }

    [Fact]
    public void Motors_add_to_demand_and_running_distributed_generation_takes_from_it()
    {
        Reading reading = new RawCase(34)
        {
            Loads = "1,'1',1,1,1,50,0,0,0,0,0,1,1,0,8,0,1\n2,'1',1,1,1,50,0,0,0,0,0,1,1,0,8,0,0",
            Motors = "3,'M',1,1,2,1,1,1,1,1,5,13.8,2,4.5",
        }.Read();

        Assert.Equal([42, 50, 4.5], reading.System.Buses.Select(bus => bus.PeakLoadMw));
        Assert.Equal(2, reading.Warnings.Length);
    }

    [Fact]
    public void DC_lines_take_their_limits_from_what_the_file_states()
    {
        Reading reading = new RawCase
        {
            TwoTerminal = "'amps',2,5,400,500\n1\n2\n'blocked',0,5,100,500\n1\n2",
            Vsc =
                "'amps',1\n"
                + "1,1,1,100,1,0,0,0,900,1000\n"
                + "2,2,1,15\n"
                + "'unrated',1\n"
                + "1,1,1,100\n"
                + "2,2,1,-15\n"
                + "'half',1\n"
                + "1,0,1,100\n"
                + "2,2,1,15",
        }.Read();

        // 400 A at 500 kV; 1000 A on three phases at 230 kV; the schedule.
        Assert.Equal(
            [(0, 200), (-398.372, 398.372), (-15, 15)],
            reading.System.Links.Select(link => (Math.Round(link.MinMw, 3), Math.Round(link.MaxMw, 3)))
        );
        Assert.Equal(["DC1-2-blocked", "VSC1-2-half"], reading.Imported.OutOfService.Order());
    }

    [Fact]
    public void What_is_left_out_or_assumed_draws_a_warning()
    {
        Reading reading = new RawCase
        {
            Units = "1\n1,'1'\n3,'1',0,0,9,-9,1,0,100,0,1,0,0,1,1,100,20",
            MultiTerminal = "'Ring',2,1,1,1\n1,2\n2,2\n0\n1,2,'1'",
            Facts = "'UPFC',1,2,1\n'STATCOM',1,0,1\n'OFF',1,2,0",
            Gne = "'G','MODEL',1,1,0,1,0\n1,1,1\n0",
        }.Read();

        Assert.Equal(
            [("G1-1", 9999), ("G1-1~2", 9999), ("G3-1", 20.0)],
            reading.System.Generators.Select(unit => (unit.Id, unit.CapacityMw))
        );
        reading.AssertWarns("hides any shortage of capacity: G1-1, G1-1~2.");
        reading.AssertWarns("are read as further equipment: G1-1~2.");
        reading.AssertWarns("even at a load bus (type 1): G3-1.");
        reading.AssertWarns("and so is the power they carry: \"Ring\".");
        reading.AssertWarns("and so is the path through them: \"UPFC\".");
        reading.AssertWarns("shunt FACTS devices are left out: \"STATCOM\".");
        reading.AssertWarns("induction machines and substations after them.");
    }

    [Theory]
    [InlineData("0, 100, 33", "0, 100, 37", "line 1, column 3 (REV): PSS/E revision 37 is not read.")]
    [InlineData("0, 100, 33", "0, 100 / PSS/E-19.0", "line 1, column 3 (REV): PSS/E revision 19 is not read.")]
    [InlineData("0, 100, 33", "0, 100", "line 1, column 3 (REV): the file does not state its PSS/E revision.")]
    [InlineData("0, 100, 33", "1, 100, 33", "line 1, column 1 (IC): this file holds changes to another case")]
    [InlineData("0, 100, 33", "0, 100, 34", "line 18, column 7 (NAME): revision 34 has the name of the branch here")]
    [InlineData("'MID'", "'MID", "line 5, column 2: a quote is left open.")]
    [InlineData("3,'LOW'", "2,'LOW'", "line 6: bus 2 is already on line 5.")]
    [InlineData("1,50,9", "1,5O,9", "line 8, column 6 (PL): \"5O\" is not a number.")]
    [InlineData("0.01,0.2,", "0.01,,", "line 18, column 5 (X): a value is needed.")]
    [InlineData("1,-2,", "1,-9,", "line 18, column 2 (J): there is no bus 9 in the bus data.")]
    public void A_fault_is_named_with_its_place(string part, string replacement, string problem) =>
        Assert.StartsWith(
            $"case.raw, {problem}",
            Reading.Of("case.raw", Reading.Edit(Grid(33).ToString(), part, replacement)).Problem
        );

    [Fact]
    public void Revision_30_may_be_stated_in_the_comment_alone() =>
        Assert.Equal(
            69.5,
            Reading
                .Of("CASE.RAW", Reading.Edit(Grid(30).ToString(), "0, 100, 30", "0, 100 / PSS(tm)E-30 RAW"))
                .System.Buses[1]
                .PeakLoadMw
        );

    [Fact]
    public void A_file_that_is_cut_short_never_loses_equipment_silently()
    {
        string[] lines = Grid(33).ToString().Split('\n');
        for (int count = 0; count < Array.IndexOf(lines, "1,'OWNER'"); count++)
        {
            Reading reading = Reading.Of("case.raw", string.Join('\n', lines[..count]));
            if (reading.Problems.Count == 0)
                reading.AssertWarns("If it was cut short, DC lines may be missing.");
        }
    }
}
