using Microsoft.Extensions.Time.Testing;
using Reliability.Core.Model;
using Reliability.Reports.Operating;
using Reliability.Studies.Execution;
using Reliability.Tests.Support;
using static Reliability.Tests.Support.Fleets;

namespace Reliability.Tests.Studies.OperatingRisk;

public class OperatingStudyTests
{
    private static readonly Study Windy = StudyFile.Load(Repository.Sample("rts79-wind"));

    [Theory]
    [InlineData(1995, 1, 1), InlineData(1995, 1, 2), InlineData(2006, 1.5, 2)]
    public async Task Simulation_meets_its_target_in_few_trials_however_small_the_risk(
        double loadMw,
        double outageScale,
        double rampScale
    )
    {
        StudySettings settings = new()
        {
            Load = loadMw,
            OutageScale = outageScale,
            RampScale = rampScale,
        };

        SimulatedCgrr simulation = (await Rts.HourAsync(settings with { Simulate = true })).Simulation!;

        Assert.Equal(
            (await Rts.HourAsync(settings with { ReplacementRate = ReplacementRate.Exponential })).Cgrr,
            simulation.ExactCgrr
        );
        Assert.True(simulation is { Converged: true, Trials: < 200_000, Cgrr.Cov: <= 0.02 });
        Systems.AssertNear(simulation.ExactCgrr, simulation.Cgrr);
    }

    [Fact]
    public async Task A_risk_that_cannot_come_is_simulated_as_a_bound()
    {
        StudySettings settings = new()
        {
            Load = 20,
            Units = 2,
            Simulate = true,
        };

        OperatingRiskResult result = await Of((50, 10, 0, null), (50, 10, 5, null)).RiskAsync(settings);

        Assert.Equal((0, 0), (result.Cgrr, result.UnitCommitmentRisk));
        Assert.True(result.Riskiest.Simulation is { Cgrr: { Value: 0, UpperBound: < 0.001 }, Converged: false });
    }

    [Fact]
    public async Task The_result_is_the_same_on_any_executor_and_for_any_order_of_rows()
    {
        StudySettings settings = new()
        {
            Kind = StudyKind.OperatingRisk,
            Load = 2300,
            Wind = 200,
            Dispatch = Dispatch.RiskLimited,
            Security = true,
            MaxOrder = 2,
            Simulate = true,
            ReRamping = true,
        };
        OperatingHour expected = await Windy.HourAsync(settings with { Threads = 3 });

        PowerSystem reversed = Windy.System with { Generators = [.. Windy.System.Generators.Reverse()] };
        AnyResult stepped = await UnevenSteps.RunAsync(Windy with { Settings = settings, System = reversed });

        OperatingHour found = ((OperatingRiskResult)stepped).Riskiest;
        Assert.Equal(expected.Units, found.Units);
        Assert.Equal(expected.Cgrr, found.Cgrr);
        Assert.Equal(expected.Simulation!.Cgrr.Value, found.Simulation!.Cgrr.Value, 1e-12 * found.Cgrr);
        Assert.Equal(expected.Security!.Risk.Low, found.Security!.Risk.Low, 1e-12 * found.Security.Risk.Low);
        Assert.Equal(
            expected.Security.Worst.SelectMany(state => state.Out),
            found.Security.Worst.SelectMany(state => state.Out)
        );
    }

    [Fact]
    public async Task On_a_copper_plate_the_security_function_encloses_the_commitment_risk_with_wind()
    {
        StudySettings settings = new()
        {
            Load = 2300,
            Wind = 400,
            Security = true,
            Network = NetworkModel.CopperPlate,
        };

        OperatingHour hour = await Windy.HourAsync(settings);

        Assert.InRange(hour.UnitCommitmentRisk, hour.Security!.Risk.Low, hour.Security.Risk.High);
        Assert.InRange(hour.Security.Risk.High / hour.Security.Risk.Low, 1, 1.001);
        Assert.Equal(0, hour.Security.ByNetwork);
    }

    [Fact]
    public async Task The_security_function_finds_the_line_to_a_bus_with_no_committed_unit()
    {
        StudySettings settings = new()
        {
            Load = 1500,
            Security = true,
            MaxOrder = 1,
        };

        SecurityFunction security = (await Rts.HourAsync(settings)).Security!;

        Assert.Contains(security.Worst, state =>
            state.Out is ["L11"] && Math.Abs(state.Probability / (0.3 / 8760) - 1) < 0.02
        );
    }

    [Fact]
    public async Task Each_hour_of_a_forecast_is_studied_as_if_alone_and_the_riskiest_leads()
    {
        OperatingRiskResult day = await Windy.RiskAsync(new());
        OperatingHour alone = await Windy.HourAsync(
            new() { Load = day.Hours[6].LoadMw, Wind = day.Hours[6].Wind!.OutputMw }
        );

        Assert.Equal(Enumerable.Range(1, 24), day.Hours.Select(hour => hour.Hour!.Value));
        Assert.Equal((alone.Cgrr, alone.CommittedUnits), (day.Hours[6].Cgrr, day.Hours[6].CommittedUnits));
        Assert.Equal(day.Hours.Max(hour => hour.Cgrr), day.Cgrr);
        Assert.All(day.Hours, hour => Assert.InRange(hour.UnitCommitmentRisk, 0, Math.Min(0.001, hour.Cgrr)));
    }

    [Fact]
    public async Task A_forecast_that_is_stopped_keeps_its_first_hour()
    {
        StopClock stopped = new(maxSeconds: null, new CancellationToken(canceled: true), new FakeTimeProvider());

        var result = (OperatingRiskResult)await StudyRunner.RunByClockAsync(Windy, null, stopped);

        Assert.Equal((1, StopCause.User), (result.Hours.Count, result.StoppedBy));
        Assert.Contains(result.Warnings, warning =>
            warning.Contains("later hours may be missing", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task A_farm_is_committed_unit_by_unit()
    {
        Study apart = Of((50, 2, 5, null), (50, 2, 5, null), (50, 2, 5, null), (50, 2, 5, null));
        Study farm = apart with
        {
            System = apart.System with { Generators = [apart.System.Generators[0] with { Count = 4 }] },
        };

        OperatingHour hour = await farm.HourAsync(new() { Load = 90 });

        Assert.Equal([("U1", 30), ("U1 #2", 30), ("U1 #3", 30)], hour.Units.Select(unit => (unit.Id, unit.OutputMw)));
        Assert.Equal((await apart.HourAsync(new() { Load = 90 })).UnitCommitmentRisk, hour.UnitCommitmentRisk);
    }

    [Fact]
    public async Task A_system_twice_as_large_has_the_same_risk_at_twice_the_cost()
    {
        StudySettings settings = new() { Load = 1995 };

        OperatingHour one = await Rts.HourAsync(settings);
        OperatingHour two = await Rts.HourAsync(settings with { LoadScale = 2, CapacityScale = 2 });

        Assert.Equal((one.Cgrr, 2 * one.RegulatingMarginMw), (two.Cgrr, two.RegulatingMarginMw));
        Assert.Equal(2 * one.CostPerHour!.Value, two.CostPerHour!.Value, 1e-6);
    }

    [Fact]
    public async Task What_cannot_be_met_is_said_and_the_best_is_given()
    {
        OperatingRiskResult result = await Rts.RiskAsync(new() { Load = 3200, CgrrLimit = 1e-6 });

        Assert.True(result.Riskiest is { CommittedUnits: 32, MeetsCommitment: false, MeetsCgrrLimit: false });
        Assert.Equal(2, result.Warnings.Count);
        Assert.Contains(
            "class=\"breached\"><p>The CGRR is over the limit of 1e-6.",
            OperatingRiskReport.Render(result)
        );
    }

    [Fact]
    public async Task With_no_limit_of_its_own_a_dispatch_is_held_to_past_practice_at_the_mean_load()
    {
        OperatingRiskResult result = await Rts.RiskAsync(new() { Load = 1995, Dispatch = Dispatch.RiskLimited });

        double meanMw = 2850 * Rts.System.WeatherYears[0].Series[Bus.DefaultSeries].Average();
        Assert.Equal(
            double.Lerp(2691.4024e-6, 2695.7557e-6, (meanMw - 1696) / (1851 - 1696)),
            result.CgrrLimit!.Value,
            1e-10
        );
        Assert.InRange(result.Cgrr, 0.0026, result.CgrrLimit.Value);
    }
}
