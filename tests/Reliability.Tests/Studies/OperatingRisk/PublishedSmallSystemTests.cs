using Reliability.Core.Model;
using Reliability.Core.Operating;
using Reliability.Tests.Support;
using static Reliability.Tests.Support.Fleets;

namespace Reliability.Tests.Studies.OperatingRisk;

/// <summary>The tables of Nepal's thesis for its systems of four, six and seven units, and for its wind.</summary>
public class PublishedSmallSystemTests
{
    private static readonly Study Six = Of(
        (90, 1, 4, null),
        (90, 1, 4, null),
        (60, 1, 3, null),
        (60, 1, 3, null),
        (30, 10, 1, null),
        (30, 10, 1, null)
    );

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
    [InlineData(
        1,
        "0.001825155 0.001597235 0.000913307 1.15906e-6 8.33657e-7 2.08752e-7 2.97421e-10 1.42813e-10 5.70472e-14 2.44556e-14 5.58274e-18 3.18668e-22"
    )]
    [InlineData(
        3,
        "0.005467502 0.004786082 0.002740304 1.04182e-5 7.49654e-6 1.88326e-6 8.02493e-9 3.85609e-9 4.61894e-12 1.98121e-12 1.35645e-15 2.32309e-19"
    )]
    public async Task Table_2_2_unit_commitment_risk(double leadHours, string risks)
    {
        // The last row is a load of nothing, which is tied with the least that a study takes.
        OperatingHour[] hours = await Task.WhenAll(
            Enumerable
                .Range(1, 12)
                .Select(row =>
                    Six.HourAsync(
                        new()
                        {
                            Load = Math.Max(1e-9, 360 - 30 * row),
                            Units = 6,
                            LeadHours = leadHours,
                        }
                    )
                )
        );

        AssertPrinted(risks, hours.Select(hour => hour.UnitCommitmentRisk));
    }

    [Theory]
    [InlineData(1, 270, true), InlineData(1, 300, false), InlineData(3, 270, false), InlineData(3, 240, true)]
    public async Task A_risk_of_one_in_a_thousand_needs_90_MW_of_reserve_for_one_hour_and_120_for_three(
        double leadHours,
        double loadMw,
        bool isMet
    ) => Assert.Equal(isMet, (await Six.HourAsync(new() { Load = loadMw, LeadHours = leadHours })).MeetsCommitment);

    [Theory]
    [InlineData(270, 1, "0.000913307"), InlineData(240, 1, "1.15906e-6"), InlineData(210, 1, "8.33657e-7")]
    [InlineData(270, 3, "0.002740304"), InlineData(240, 3, "1.04182e-5"), InlineData(210, 3, "7.49654e-6")]
    public async Task Table_2_3_security_function(double loadMw, double leadHours, string risk)
    {
        SecurityFunction security = (
            await Six.HourAsync(
                new()
                {
                    Load = loadMw,
                    Units = 6,
                    LeadHours = leadHours,
                    Security = true,
                    MaxOrder = 6,
                }
            )
        ).Security!;

        AssertPrinted($"{risk} {risk}", [security.Risk.Low, security.Risk.High]);
        Assert.Equal(64, security.States);
    }

    [Fact]
    public async Task Table_2_5_response_risk()
    {
        // The thesis gives 10 MW of response to 60 MW units that run at 55 MW, which takes 65 MW ones.
        OperatingHour hour = await Of(
                (90, 1, 4, 70),
                (90, 1, 4, 70),
                (65, 1, 3, 55),
                (65, 1, 3, 55),
                (30, 10, 1, 10),
                (30, 10, 1, 10)
            )
            .HourAsync(new() { Dispatch = Dispatch.Given, PickUp = 80 });

        Assert.Equal((270, 80, 1), (hour.LoadMw, hour.RegulatingMarginMw, hour.ResponseRisk));
        Assert.Equal([70, 60, 50, 40, 30, 20, 10, 0], hour.ResponseRisks.Select(point => point.PickUpMw));
        AssertPrinted(
            "3.04377e-4 3.80778e-5 1.04975e-8 3.62989e-10 9.64533e-14 9.56524e-18 4.18804e-22 6.83015e-27",
            hour.ResponseRisks.Select(point => point.Risk)
        );
    }

    [Theory]
    [InlineData(30, "1.00000"), InlineData(20, "2.0927e-4"), InlineData(10, "1.44787e-8"), InlineData(0, "3.30579e-13")]
    public async Task Table_2_6_response_risk(double pickUpMw, string risk)
    {
        Study study = Of(
            (90, 1, 4, 50),
            (90, 1, 4, 50),
            (60, 1, 3, 50),
            (60, 1, 3, 60),
            (30, 10, 1, 30),
            (30, 10, 1, 30)
        );

        AssertPrinted(
            risk,
            (await study.HourAsync(new() { Dispatch = Dispatch.Given, PickUp = pickUpMw })).ResponseRisk!.Value
        );
    }

    [Theory]
    [
        InlineData(2, Tie.Success, "2.283756e-4"),
        InlineData(2, Tie.Failure, "4.565819e-4"),
        InlineData(1, Tie.Failure, "2.283105e-4"),
        InlineData(1, Tie.Success, "1.141943e-4")
    ]
    public async Task Table_3_2_four_units(double evenUnitsRate, Tie tie, string cgrr)
    {
        OperatingHour hour = await Of(
                (20, 2, 1, 7),
                (36, 1, evenUnitsRate, 20),
                (11, 1, 1, 4),
                (33, 1, evenUnitsRate, 33)
            )
            .HourAsync(
                new()
                {
                    Load = 64,
                    Dispatch = Dispatch.Given,
                    Tie = tie,
                }
            );

        Assert.Equal([13, 10, 7, 0], hour.Units.Select(unit => unit.ResponseMw));
        Assert.Equal([true, tie == Tie.Success, true, false], hour.Units.Select(unit => unit.Covered));
        AssertPrinted(cgrr, hour.Cgrr);
    }

    [Theory]
    [
        InlineData(10, 4.42, 115, "507.8701e-6", "4.8295e-6"),
        InlineData(1, 4.42, 64, "2520.5404e-6", "2520.5404e-6"),
        InlineData(10, 7.62, 115, "879.6700e-6", "14.3371e-6")
    ]
    public async Task Table_3_8_seven_units(double ramp, double rate, double marginMw, string cgrr, string ifTiesPass)
    {
        Study study = Of([
            .. new double[] { 95, 100, 75, 22, 60, 110, 115 }.Zip([76, 80, 60, 18, 48, 88, 92], (maxMw, mw) =>
                (maxMw, ramp, rate, (double?)mw)
            ),
        ]);

        OperatingRiskResult result = await study.RiskAsync(new() { Dispatch = Dispatch.Given });

        Assert.Equal(marginMw, result.RegulatingMarginMw);
        AssertPrinted(cgrr, result.Cgrr);
        AssertPrinted(ifTiesPass, (await study.RiskAsync(new() { Dispatch = Dispatch.Given, Tie = Tie.Success })).Cgrr);
    }

    [Fact]
    public void Table_5_1_apportioning()
    {
        AssertApportioned([0.71621, 0.2065, 0.044944, 0.015108, 0.01107, 0.006174], ElevenDrops);
        Assert.All([FifteenDrops, ElevenDrops, FiveDrops], drops =>
            AssertApportioned([0.84801, 0.13723, 0.014755], drops)
        );
        Assert.All(Enumerable.Range(2, 14), count =>
            AssertPrinted(
                "0.08337",
                WindDisturbance
                    .Even(80, FifteenDrops)
                    .Apportion(count)
                    .States.Sum(state => state.Drop * state.Probability)
            )
        );

        static void AssertApportioned(double[] expected, double[] from) =>
            Assert.All(WindDisturbance.Even(80, from).Apportion(expected.Length).States, (state, i) =>
                Assert.Equal(expected[i], state.Probability, 5.000001e-6)
            );
    }

    [Theory]
    [InlineData(CommitFor.GrossLoad, "0.00270896"), InlineData(CommitFor.NetLoad, "0.00274461")]
    public async Task Fifteen_states_of_wind_give_other_figures_than_six(CommitFor commitFor, string cgrr) =>
        AssertPrinted(
            cgrr,
            (
                await Rts.RiskAsync(
                    new()
                    {
                        Load = 2613,
                        Wind = 80,
                        WindDrops = string.Join(',', FifteenDrops),
                        Commitment = Commitment.LargestUnit,
                        CommitFor = commitFor,
                    }
                )
            ).Cgrr
        );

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

    [Theory]
    [
        InlineData(ReplacementRate.Linear, 0.2),
        InlineData(ReplacementRate.Exponential, 0.18126924692201818),
        InlineData(ReplacementRate.WithRepair, 0.1438327703453116)
    ]
    public void The_three_replacement_rates(ReplacementRate rate, double chance) =>
        Assert.Equal(
            chance,
            new RiskRules { LeadHours = 2, ReplacementRate = rate }.Chance(new OutageModel(10, 4)),
            1e-15
        );
}
