using Reliability.Core.Operating;
using Reliability.Tests.Support;
using static Reliability.Tests.Support.Fleets;

namespace Reliability.Tests.Studies.OperatingRisk;

/// <summary>The tables of Nepal's thesis for its wind, alone and in the IEEE RTS-79.</summary>
public sealed class PublishedWindTests
{
    private static readonly double[] FifteenDrops =
    [
        0.58605,
        0.16513,
        0.095205,
        0.055629,
        0.03166,
        0.018836,
        0.011746,
        0.0074022,
        0.0055858,
        0.0043822,
        0.0036601,
        0.0057718,
        0.0028613,
        0.001986,
        0.0040923,
    ];

    private static readonly double[] ElevenDrops =
    [
        0.62173,
        0.18895,
        0.093498,
        0.037044,
        0.021008,
        0.010827,
        0.0066472,
        0.0060946,
        0.0064831,
        0.0030801,
        0.0046339,
    ];
    private static readonly double[] FiveDrops = [0.7512, 0.19362, 0.033154, 0.014542, 0.0074842];

    [Theory]
    [
        InlineData(CommitFor.GrossLoad, 19, 270, "57.00", "0.00270910"),
        InlineData(CommitFor.NetLoad, 18, 233, "82.33", "0.00275288")
    ]
    public async Task Tables_5_2_and_5_4_with_wind(
        CommitFor commitFor,
        int units,
        double marginMw,
        string oilMw,
        string cgrr
    )
    {
        StudySettings settings = new()
        {
            Load = 2613,
            Wind = 80,
            WindDrops = SixDrops,
            Commitment = Commitment.LargestUnit,
            CommitFor = commitFor,
        };

        OperatingHour hour = await Rts.HourAsync(settings);

        Assert.Equal((units, marginMw), (hour.CommittedUnits, hour.RegulatingMarginMw));
        AssertPrinted($"{oilMw} {cgrr}", [hour.Units[14].OutputMw, hour.Cgrr]);
    }

    [Fact]
    public async Task Two_states_of_640_MW_of_wind()
    {
        StudySettings settings = new()
        {
            Load = 2613,
            Wind = 640,
            WindDrops = "0.916628,0.083372",
            Commitment = Commitment.LargestUnit,
            CommitFor = CommitFor.GrossLoad,
        };

        AssertPrinted("0.0833743", (await Rts.RiskAsync(settings)).Cgrr);
    }

    [Fact]
    public async Task The_policies_over_the_wind_levels_of_table_5_3()
    {
        StudySettings settings = new()
        {
            Load = 2613,
            WindDrops = SixDrops,
            CgrrLimit = 0.0027,
        };

        OperatingHour[] hours = await Task.WhenAll(
            Enumerable.Range(1, 9).Select(level => Rts.HourAsync(settings with { Wind = 80 * level }))
        );

        IEnumerable<ScheduleSummary> Policy(string name) =>
            hours.Select(hour => hour.Wind!.Policies.Single(policy => policy.Name == name));

        AssertPrinted(
            "2709.1 2741.9 2817.8 2163.3 646.6 243.7 299.2 6412.5 6474.5",
            Policy("gross-load").Select(policy => 1e6 * policy.Cgrr)
        );
        AssertPrinted(
            "2752.9 2931.0 3002.9 20401.8 20388.1 35301.5 20354.9 36623.3 35235.7",
            Policy("net-load").Select(policy => 1e6 * policy.Cgrr)
        );
        Assert.Equal([18, 17, 17, 16, 15, 14, 14, 13, 13], Policy("net-load").Select(policy => policy.CommittedUnits));
        Assert.All(Policy("risk-limited"), policy => Assert.InRange(policy.Cgrr, 0, 0.0027));
    }

    [Fact]
    public void Table_5_1_apportioning()
    {
        AssertApportioned([0.71621, 0.2065, 0.044944, 0.015108, 0.01107, 0.006174], ElevenDrops);
        Assert.All([FifteenDrops, ElevenDrops, FiveDrops], drops =>
            AssertApportioned([0.84801, 0.13723, 0.014755], drops)
        );
        foreach (int count in Enumerable.Range(2, 14))
        {
            WindDisturbance wind = WindDisturbance.Even(80, FifteenDrops).Apportion(count);
            AssertPrinted("0.08337", wind.States.Sum(state => state.Drop * state.Probability));
        }

        static void AssertApportioned(double[] expected, double[] from) =>
            Assert.All(WindDisturbance.Even(80, from).Apportion(expected.Length).States, (state, i) =>
                Assert.Equal(expected[i], state.Probability, 5.000001e-6)
            );
    }

    [Theory]
    [InlineData(CommitFor.GrossLoad, "0.00270896"), InlineData(CommitFor.NetLoad, "0.00274461")]
    public async Task Fifteen_states_of_wind_give_other_figures_than_six(CommitFor commitFor, string cgrr)
    {
        StudySettings settings = new()
        {
            Load = 2613,
            Wind = 80,
            WindDrops = string.Join(',', FifteenDrops),
            Commitment = Commitment.LargestUnit,
            CommitFor = commitFor,
        };

        AssertPrinted(cgrr, (await Rts.RiskAsync(settings)).Cgrr);
    }

    [Fact]
    public async Task Four_states_suffice_for_80_MW_of_wind()
    {
        StudySettings settings = new()
        {
            Load = 2613,
            Wind = 80,
            WindDrops = string.Join(',', FifteenDrops),
            Units = 19,
        };

        OperatingHour few = await Rts.HourAsync(settings with { WindStates = 4 });

        Assert.Equal(4, few.Wind!.States.Count);
        Assert.Equal((await Rts.HourAsync(settings)).Cgrr, few.Cgrr, 0.5e-6);
    }
}
