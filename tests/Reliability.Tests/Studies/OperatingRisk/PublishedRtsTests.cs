using Reliability.Core.Operating;
using Reliability.Studies.OperatingRisk;
using Reliability.Studies.Running;
using Reliability.Tests.Support;
using static Reliability.Tests.Support.Fleets;

namespace Reliability.Tests.Studies.OperatingRisk;

/// <summary>The tables of Nepal's thesis for the IEEE RTS-79, from the sample.</summary>
public class PublishedRtsTests
{
    /// <summary>Table 3.9: the committed units, the load, the regulating margin, and the CGRR in millionths.</summary>
    private static readonly (int Units, double LoadMw, double MarginMw, double PerMillion)[] PastPractice =
    [
        (7, 950, 90, 2686.3312),
        (8, 1147, 150, 2686.9262),
        (9, 1344, 210, 2685.9168),
        (10, 1541, 229, 2688.1257),
        (11, 1696, 229, 2691.4024),
        (12, 1851, 229, 2695.7557),
        (13, 2006, 229, 2701.1832),
        (14, 2161, 229, 2707.6827),
        (15, 2261, 210, 2713.7336),
        (16, 2361, 229, 2719.7808),
        (17, 2461, 229, 2725.8249),
        (18, 2537, 229, 2727.9322),
        (19, 2613, 229, 2730.0398),
        (20, 2689, 229, 2732.1479),
        (21, 2765, 229, 2734.2563),
        (22, 2777, 229, 2734.2563),
        (23, 2789, 229, 2734.2563),
        (24, 2801, 229, 2734.2563),
        (25, 2813, 229, 2734.2563),
        (26, 2825, 229, 2734.2563),
        (27, 2845, 229, 2734.2705),
    ];

    [Theory]
    [InlineData(900, 7, "2686.33119e-6", "0.3476 3.8e-4", "6.065e-6")]
    [InlineData(1300, 9, "2685.91680e-6", "0.5419 1.3e-3", "1.170e-5")]
    [InlineData(1497, 10, "2688.12089e-6", "0.7280 1.9e-3", "1.452e-5")]
    [InlineData(1694, 11, "2691.40242e-6", "0.9524 3.1e-3", "1.732e-5")]
    [InlineData(2004, 13, "2701.18317e-6", "1.5167 6.2e-3", "2.290e-5")]
    [InlineData(2159, 14, "2707.68269e-6", "1.8555 8.3e-3", "2.570e-5")]
    [InlineData(2459, 17, "2725.82489e-6", "2.7522 1.5e-2", "3.240e-5")]
    public async Task Table_3_3_with_the_defaults(
        double loadMw,
        int units,
        string cgrr,
        string percentBeyondOrders,
        string commitmentRisk
    )
    {
        OperatingHour hour = await Rts.HourAsync(new() { Load = loadMw });
        StudyOptions options = StudyOptions.OfChecked(new() { Kind = StudyKind.OperatingRisk });
        Fleet fleet = new(Rts.System, options.Changes, options.Operating!);
        UnitScheduler scheduler = new(fleet.Units, new());
        UnitSchedule schedule = scheduler.Economic(units, loadMw, WindDisturbance.None)!;
        double[] upToOrders = [hour.CgrrOfSingleTrips, hour.CgrrOfSingleTrips + schedule.CgrrOfOrder(2)];

        Assert.Equal(units, hour.CommittedUnits);
        AssertPrinted(cgrr, hour.Cgrr);
        AssertPrinted(cgrr, (await Rts.HourAsync(new() { Load = loadMw, Tie = Tie.Success })).Cgrr);
        AssertPrinted(commitmentRisk, hour.UnitCommitmentRisk);
        AssertPrinted(percentBeyondOrders, upToOrders.Select(part => 100 * (1 - part / hour.Cgrr)));
    }

    [Fact]
    public async Task Table_3_5_economic_dispatch()
    {
        OperatingHour hour = await Rts.HourAsync(new() { Load = 1995 });

        Assert.Equal((2406, 240), (hour.CommittedMw, hour.RegulatingMarginMw));
        AssertPrinted("50 50 50 50 400 400 302 80 80 80 151 151 151", hour.Units.Select(unit => unit.OutputMw));
        AssertPrinted("0 0 0 0 0 0 48 60 60 60 4 4 4", hour.Units.Select(unit => unit.ResponseMw));
        AssertPrinted("19380.79", hour.CostPerHour!.Value);
    }

    [Theory]
    [InlineData(1, 1, Tie.Failure, ReplacementRate.Linear, "2701.183169e-6")]
    [InlineData(1, 1, Tie.Success, ReplacementRate.Linear, "2701.178389e-6")]
    [InlineData(1, 1, Tie.Failure, ReplacementRate.Exponential, "2699.96e-6")]
    [InlineData(2, 1, Tie.Failure, ReplacementRate.Linear, "5429.986e-6")]
    [InlineData(1, 2, Tie.Failure, ReplacementRate.Linear, "22.884e-6")]
    [InlineData(2, 2, Tie.Failure, ReplacementRate.Linear, "91.230e-6")]
    public async Task Table_3_6_and_its_sensitivities(
        double outageScale,
        double rampScale,
        Tie tie,
        ReplacementRate rate,
        string cgrr
    )
    {
        StudySettings settings = new()
        {
            Load = 1995,
            OutageScale = outageScale,
            RampScale = rampScale,
            Tie = tie,
            ReplacementRate = rate,
        };

        AssertPrinted(cgrr, (await Rts.RiskAsync(settings)).Cgrr);
    }

    [Fact]
    public async Task Table_3_9_past_practice()
    {
        StudySettings settings = new()
        {
            Load = 1900,
            PastPractice = true,
            AverageLoad = 0.67 * 2850,
        };

        OperatingRiskResult result = await Rts.RiskAsync(settings);

        // The last point is beyond the peak, and not in the table.
        PracticePoint[] points = [.. result.PastPractice!.Points.SkipLast(1)];
        Assert.Equal(PastPractice.Select(row => row.Units), points.Select(point => point.CommittedUnits));
        Assert.Equal(PastPractice.Select(row => row.LoadMw), points.Select(point => point.LoadMw));
        Assert.Equal(PastPractice.Select(row => row.MarginMw), points.Select(point => point.RegulatingMarginMw));
        Assert.All(points, (point, i) => Assert.Equal(PastPractice[i].PerMillion, 1e6 * point.Cgrr, 0.0001));
        AssertPrinted(
            "2686.9257e-6",
            (await Rts.RiskAsync(settings with { Tie = Tie.Success })).PastPractice!.Points[1].Cgrr
        );
        AssertPrinted("0.002698", result.PastPractice.Cgrr);
        AssertPrinted("0.0026849", result.Cgrr);
    }

    [Theory]
    [InlineData(null, 13, 240, "0.002701", "2.2884e-5", "400 400 302 80 80 80 151 151 151")]
    [InlineData("G22", 15, 195, "0.001822", "9.2160e-4", "400 350 80 80 80 155 155 155 155 92.5 92.5")]
    [InlineData("G32", 15, 240, "0.001846", "2.0792e-5", "400 400 80 80 80 155 155 155 155 67.5 67.5")]
    [InlineData("G22,G23", 17, 180, "0.004053", "9.2466e-4", "350 124 124 124 155 155 155 155 100 100 100 76 76")]
    [InlineData("G23,G32", 17, 180, "0.000974", "9.4266e-4", "400 108 108 108 155 155 155 155 100 100 100 76 76")]
    [InlineData("G12,G13", 15, 325, "0.002685", "2.0906e-5", "400 400 269 80 132 132 132 132 40 40 40")]
    public async Task Tables_4_1_to_4_3_with_units_unavailable(
        string? without,
        int units,
        double marginMw,
        string cgrr,
        string commitmentRisk,
        string outputsMw
    )
    {
        OperatingHour hour = await Rts.HourAsync(new() { Load = 1995, Without = without });

        Assert.Equal((units, marginMw), (hour.CommittedUnits, hour.RegulatingMarginMw));
        AssertPrinted($"{cgrr} {commitmentRisk}", [hour.Cgrr, hour.UnitCommitmentRisk]);
        AssertPrinted($"50 50 50 50 {outputsMw}", hour.Units.Select(unit => unit.OutputMw));
    }

    [Fact]
    public async Task Table_4_4_redispatch()
    {
        OperatingHour hour = await Rts.HourAsync(new() { Load = 1995, CgrrLimit = 0.002698 });

        Assert.Equal((13, 311, true), (hour.CommittedUnits, hour.RegulatingMarginMw, hour.MeetsCgrrLimit));

        // The table has whole MW, and adds up to a margin of 312 MW where it states 311.
        Assert.All(
            hour.Units.Skip(6).Select(unit => Math.Round(unit.OutputMw)).Zip([276, 104, 104, 104, 135, 136, 136]),
            pair => Assert.Equal(pair.Second, pair.First, 1.0)
        );
        AssertPrinted(
            "2697.9438e-6 20047.42 666.63",
            [hour.Cgrr, hour.CostPerHour!.Value, hour.ExtraCostPerHour!.Value]
        );
    }

    [Fact]
    public async Task Tables_4_5_and_4_6_commit_another_unit()
    {
        StudySettings settings = new() { Load = 2006, OutageScale = 1.5 };

        OperatingHour hour = await Rts.HourAsync(
            settings with
            {
                CgrrLimit = 0.002698,
                Commitment = Commitment.LargestUnit,
            }
        );
        OperatingHour fifteen = await Rts.HourAsync(settings with { Units = 15 });

        IReadOnlyList<ScheduleSummary> steps = hour.Steps!;
        Assert.Equal(
            [("economic", 13), ("re-dispatch", 13), ("economic", 14), ("re-dispatch", 14)],
            steps.Select(step => (step.Name, step.CommittedUnits))
        );
        Assert.All(
            steps
                .Select(step => step.Cgrr)
                .Append(fifteen.Cgrr)
                .Zip([4062.161706e-6, 2740.451292e-6, 2742.428945e-6, 57.65131996e-6, 60.95279158e-6]),
            pair => Assert.Equal(pair.Second, pair.First, 1e-10)
        );
        AssertPrinted(
            "229.0 400.0 384.0 400.1 442.1",
            [.. steps.Select(step => step.RegulatingMarginMw), fifteen.RegulatingMarginMw]
        );
        AssertPrinted(
            "19505.10 21148.25 19582.40 19736.41 20152.68",
            [.. steps.Select(step => step.CostPerHour), fifteen.CostPerHour!.Value]
        );
        Assert.Equal(steps[^1].Cgrr, hour.Cgrr);
    }

    [Fact]
    public async Task If_a_tie_passes_no_other_unit_is_needed()
    {
        StudySettings settings = new()
        {
            Load = 2006,
            OutageScale = 1.5,
            CgrrLimit = 0.002698,
            Commitment = Commitment.LargestUnit,
            Tie = Tie.Success,
        };

        OperatingHour hour = await Rts.HourAsync(settings);

        Assert.Equal((13, 400), (hour.CommittedUnits, hour.RegulatingMarginMw));
        AssertPrinted("51.47e-6", hour.Cgrr);
    }
}
