using Reliability.Core.Model;
using Reliability.Core.Operating;
using Reliability.Tests.Support;
using static Reliability.Tests.Support.Fleets;

namespace Reliability.Tests.Studies.OperatingRisk;

/// <summary>The tables of Nepal's thesis for its systems of four, six and seven units.</summary>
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

    [Theory]
    [InlineData(
        1,
        "0.001825155 0.001597235 0.000913307 1.15906e-6 8.33657e-7 2.08752e-7 "
            + "2.97421e-10 1.42813e-10 5.70472e-14 2.44556e-14 5.58274e-18 3.18668e-22"
    )]
    [InlineData(
        3,
        "0.005467502 0.004786082 0.002740304 1.04182e-5 7.49654e-6 1.88326e-6 "
            + "8.02493e-9 3.85609e-9 4.61894e-12 1.98121e-12 1.35645e-15 2.32309e-19"
    )]
    public async Task Table_2_2_unit_commitment_risk(double leadHours, string risks)
    {
        StudySettings settings = new() { Units = 6, LeadHours = leadHours };

        // The last row is a load of nothing, which is tied with the least that a study takes.
        IEnumerable<double> loadsMw = Enumerable.Range(1, 12).Select(row => Math.Max(1e-9, 360 - 30 * row));
        OperatingHour[] hours = await Task.WhenAll(loadsMw.Select(mw => Six.HourAsync(settings with { Load = mw })));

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
        StudySettings settings = new()
        {
            Load = loadMw,
            Units = 6,
            LeadHours = leadHours,
            Security = true,
            MaxOrder = 6,
        };

        SecurityFunction security = (await Six.HourAsync(settings)).Security!;

        AssertPrinted($"{risk} {risk}", [security.Risk.Low, security.Risk.High]);
        Assert.Equal(64, security.States);
    }

    [Fact]
    public async Task Table_2_5_response_risk()
    {
        // The thesis gives 10 MW of response to 60 MW units that run at 55 MW, which takes 65 MW ones.
        Study study = Of(
            (90, 1, 4, 70),
            (90, 1, 4, 70),
            (65, 1, 3, 55),
            (65, 1, 3, 55),
            (30, 10, 1, 10),
            (30, 10, 1, 10)
        );

        OperatingHour hour = await study.HourAsync(new() { Dispatch = Dispatch.Given, PickUp = 80 });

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
        Study study = Of((20, 2, 1, 7), (36, 1, evenUnitsRate, 20), (11, 1, 1, 4), (33, 1, evenUnitsRate, 33));
        StudySettings settings = new()
        {
            Load = 64,
            Dispatch = Dispatch.Given,
            Tie = tie,
        };

        OperatingHour hour = await study.HourAsync(settings);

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
        double[] sizesMw = [95, 100, 75, 22, 60, 110, 115];
        double?[] outputsMw = [76, 80, 60, 18, 48, 88, 92];
        Study study = Of([.. sizesMw.Zip(outputsMw, (maxMw, mw) => (maxMw, ramp, rate, mw))]);

        OperatingRiskResult result = await study.RiskAsync(new() { Dispatch = Dispatch.Given });

        Assert.Equal(marginMw, result.RegulatingMarginMw);
        AssertPrinted(cgrr, result.Cgrr);
        AssertPrinted(ifTiesPass, (await study.RiskAsync(new() { Dispatch = Dispatch.Given, Tie = Tie.Success })).Cgrr);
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
