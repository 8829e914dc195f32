using Reliability.Core.Model;

namespace Reliability.Tests.Formats.Networks.Psse;

/// <summary>Transformers worked out by hand, between buses of 230, 115 and 13.8 kV on a base of 100 MVA.</summary>
public sealed class PsseTransformerTests
{
    /// <summary>Ratios of 1.05, 0.96 and 1.1 in each code.</summary>
    private static readonly string[][] Ratios =
    [
        ["1.05,220", "0.96,120", "1.1,0"],
        ["241.5,220", "110.4,0", "15.18,0"],
        ["1.15,210", "0.92,120", "1.1,0"],
    ];

    /// <summary>
    /// Reactances of 0.16, 0.3 and 0.4 in each code. The last is made of 3-4-5 triangles, such as 0.06, 0.08 and 0.1.
    /// </summary>
    private static readonly string[] Impedances =
    [
        "0,0.16,50,0,0.3,40,0,0.4,10",
        "0,0.08,50,0,0.12,40,0,0.04,10",
        "3e6,0.1,50,3.6e6,0.15,40,3e5,0.05,10",
    ];

    public static MatrixTheoryData<int, int> Codes => new([1, 2, 3], [1, 2, 3]);

    [Theory, MemberData(nameof(Codes))]
    public void Two_windings_make_one_branch(int cw, int cz)
    {
        Branch branch = Assert.Single(
            Read(
                $"1,2,0,'1',{cw},{cz}\n{Impedances[cz - 1]}\n{Ratios[cw - 1][0]},-30,60\n{Ratios[cw - 1][1]}"
            ).System.Branches
        );

        // 0.16 * 0.96^2 and 1.05 / 0.96, whose product is 0.16 * 1.05 * 0.96.
        Assert.Equal(
            new("T1-2-1", "1", "2", 0.147456)
            {
                Tap = 1.09375,
                ShiftDegrees = -30,
                RatingMw = 60,
            },
            Rounded(branch)
        );
    }

    /// <summary>
    /// With CM = 2, a loss of 0.003 pu and a current of 0.005 pu leave 0.004 pu, on 50 MVA and half the bus's voltage.
    /// </summary>
    [Theory]
    [
        InlineData("1,1,0,-0.008", "0.12,0.16"),
        InlineData("2,1,0,-0.008", "0.06,0.08,50"),
        InlineData("3,2,150000,0.005", "3e6,0.1,50")
    ]
    public void Resistance_and_magnetising_come_to_the_systems_base(string codes, string impedance)
    {
        BranchAc ac = Assert.Single(Read($"1,2,0,'1',1,{codes}\n{impedance}\n1,115\n0.96").System.Branches).Ac;

        Assert.Equal(0.12 * 0.96 * 0.96, ac.ResistancePu!.Value, 12);
        Assert.Equal(-0.008, ac.FromShuntPu, 12);
    }

    [Theory, MemberData(nameof(Codes))]
    public void Three_windings_make_a_star(int cw, int cz)
    {
        Reading reading = Read(ThreeWindings(cw, cz, status: 1));

        const string Star = "T1-2-3-A-star";
        Assert.Equal(new(Star, 0) { Area = "1" }, reading.System.Buses[3] with { Ac = default });
        Assert.Equal(
            [
                new("T1-2-3-A-W1", "1", Star, 0.13) { Tap = 1.05, RatingMw = 60 },
                new("T1-2-3-A-W2", "2", Star, 0.03) { Tap = 0.96, RatingMw = 50 },
                new Branch("T1-2-3-A-W3", "3", Star, 0.27)
                {
                    Tap = 1.1,
                    RatingMw = 10,
                    ShiftDegrees = 30,
                },
            ],
            reading.System.Branches.Select(Rounded)
        );
    }

    [Theory]
    [InlineData(0, "", 3), InlineData(2, "13", 4), InlineData(3, "12", 4), InlineData(4, "23", 4)]
    public void The_status_says_which_windings_are_in_service(int status, string windings, int buses)
    {
        Reading reading = Read(ThreeWindings(1, 1, status));

        Assert.Equal(windings, string.Concat(reading.System.Branches.Select(branch => branch.From)));
        Assert.Equal((buses, 3 - windings.Length), (reading.System.Buses.Length, reading.Imported.OutOfService.Count));
    }

    [Fact]
    public void An_isolated_bus_takes_out_only_its_own_winding() =>
        Assert.Equal(
            ["2", "3"],
            new RawCase { Buses = "1,'',230,4\n2,'',115\n3,'',13.8", Transformers = ThreeWindings(1, 1, 1) }
                .Read()
                .System.Branches.Select(branch => branch.From)
        );

    [Fact]
    public void A_leg_of_a_star_may_be_negative_but_not_zero()
    {
        Assert.Equal(
            [0.15, -0.05, 0.25],
            Read("1,2,3\n0,0.1,,0,0.2,,0,0.4\n1\n1\n1").System.Branches.Select(branch => Rounded(branch).ReactancePu)
        );
        Read("1,2,3\n0,0.1,,0,0.2,,0,0.3\n1\n1\n1")
            .AssertWarns("branches with no reactance are given 0.0001 pu: T1-2-3-1-W2.");
    }

    [Theory]
    [InlineData(1), InlineData(2), InlineData(3)]
    public void An_absent_ratio_is_nominal(int cw) =>
        Assert.Equal(
            new("T1-2-1", "1", "2", 0.1) { Ac = new(0, 0) },
            Assert.Single(Read($"1,2,0,,{cw},2\n0,0.1\n,\n").System.Branches)
        );

    [Theory]
    [InlineData(33, "3,0,30,-30,9,0,33,2")]
    [InlineData(34, "0,0,0,0,0,0,0,0,0,3,0,30,-30,9,0,0,2")]
    [InlineData(35, "0,0,0,0,0,0,0,0,0,3,0,0,30,-30,9,0,0,2")]
    public void Controls_corrections_and_losses_draw_warnings(int revision, string controls)
    {
        Reading reading = new RawCase(revision)
        {
            Transformers = $"1,2,0,'1',1,1,1,0.002\n0,0.1\n1,0,5,60,0,0,{controls}\n1",
        }.Read();

        reading.AssertWarns("are held at the angle in the file: T1-2-1.");
        reading.AssertWarns("impedance correction tables are not applied: T1-2-1.");
        reading.AssertWarns("the no-load losses of transformers are left out: T1-2-1.");
    }

    [Theory]
    [InlineData("1,2,0,'1',4\n0,0.1\n1\n1", "line 12, column 5 (CW): 4 is too large")]
    [InlineData(
        "1,3,0,'1',2\n0,0.1\n230\n13.8",
        "line 12, column 5 (CW): with CW = 2 the ratio depends on the base voltage of bus 3"
    )]
    [InlineData("1,2,0,'1',1,2\n0,0.1,-5\n1\n1", "line 13, column 3 (SBASE1-2): -5 is too small")]
    [InlineData("1,2,0,'1',1,3\n6e6,0.1,50\n1\n1", "line 13, column 2 (X1-2): with CZ = 3 this is the whole impedance")]
    [InlineData("1,2,0,'1'\n0,0.1\n1", "line 15, column 1 (WINDV2): a lone 0 ends the section")]
    public void A_fault_is_named_with_its_place(string transformer, string problem) =>
        Assert.StartsWith(
            $"case.raw, {problem}",
            new RawCase { Buses = "1,'',230\n2,'',115\n3", Transformers = transformer }
                .Read()
                .Problem
        );

    private static string ThreeWindings(int cw, int cz, int status) =>
        $"1,2,3,'A',{cw},{cz},1,0,0,2,'NAME',{status}\n"
        + $"{Impedances[cz - 1]}\n"
        + $"{Ratios[cw - 1][0]},0,60\n"
        + $"{Ratios[cw - 1][1]},0,50\n"
        + $"{Ratios[cw - 1][2]},30,10";

    private static Reading Read(string transformers) => new RawCase { Transformers = transformers }.Read();

    private static Branch Rounded(Branch branch) =>
        branch with
        {
            ReactancePu = Math.Round(branch.ReactancePu, 12),
            Tap = Math.Round(branch.Tap, 12),
            Ac = default,
        };
}
