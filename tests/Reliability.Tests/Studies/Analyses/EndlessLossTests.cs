using Reliability.Core.Estimation;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Reports.Adequacy.Content;
using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Analyses;

public class EndlessLossTests
{
    private static readonly OutageModel Often = new(MttfHours: 90, MttrHours: 10);
    private static readonly double[] FlatDay = [.. Enumerable.Repeat(1.0, 24)];

    [Theory]
    [
        InlineData(Method.Auto),
        InlineData(Method.Exact),
        InlineData(Method.Plain),
        InlineData(Method.ControlVariate),
        InlineData(Method.CrossEntropy),
        InlineData(Method.StateSampling)
    ]
    public async Task A_system_that_is_always_short_meets_no_criterion_on_events(Method method)
    {
        PowerSystem system = Systems.Of([new("a", 120)], [new("G", "a", 100) { Outage = Often }], [], 1, 0.9, 0.95);

        StudyResult result = await RunAsync(system, new() { Method = method, Network = NetworkModel.CopperPlate });

        AssertNeverEnds(result, result.Buses[0].Indices, hours: 3);
        Assert.Contains(result.Warnings, warning => warning.StartsWith("Some loss of load never ends at bus a."));
        Assert.EndsWith("BREACHED, since some loss never ends.", Narrative.Verdicts(result).First());
    }

    [Theory]
    [
        InlineData(Method.Auto),
        InlineData(Method.Plain),
        InlineData(Method.ControlVariate),
        InlineData(Method.CrossEntropy),
        InlineData(Method.StateSampling)
    ]
    public async Task A_load_behind_too_small_a_link_is_short_for_just_the_whole_year(Method method)
    {
        PowerSystem system = Systems.Of([new("a", 0), new("m", 0), new("b", 100)], [new("G", "a", 200)], [], FlatDay);
        DcLink feeder = new("l1", "a", "m", -60, 60) { Outage = Often };
        system = system with { Links = [feeder, feeder with { Id = "l2" }, new("cap", "m", "b", -90, 90)] };

        StudyResult result = await RunAsync(system, new() { Method = method });

        AssertNeverEnds(result, result.Buses[2].Indices, hours: 24);
        Systems.AssertNear(24 * (0.81 * 10 + 0.18 * 40 + 0.01 * 100), result.Indices.EensMwhPerYear);
    }

    [Fact]
    public async Task The_events_of_the_control_do_not_hide_a_bus_that_is_always_short()
    {
        PowerSystem system = Systems.Of(
            [new("city", 100), new("end", 20)],
            [new("G", "city", 80) { Outage = Often, Count = 2 }],
            [new("weak", "city", "end", 0.1) { RatingMw = 15 }],
            FlatDay
        );

        StudyResult result = await RunAsync(system, new() { Method = Method.ControlVariate, Cov = 0.05 });

        AssertNeverEnds(result, result.Buses[1].Indices, hours: 24);
        Systems.AssertNear(24 * 0.19, result.Buses[0].Indices.LoleHoursPerYear);
    }

    [Fact]
    public async Task Rates_that_cancel_leave_no_event()
    {
        Generator wind = new("W", "a", 7.3)
        {
            Outage = new(77, 13),
            Count = 9,
            Series = Bus.DefaultSeries,
        };
        PowerSystem system = Systems.Of([new("a", 120)], [wind], [], 1, 0.9, 0.95);

        StudyResult result = await RunAsync(
            system,
            new() { Method = Method.Exact, Network = NetworkModel.CopperPlate }
        );

        AssertNeverEnds(result, result.Buses[0].Indices, hours: 3);
    }

    [Theory]
    [InlineData(Method.Exact), InlineData(Method.Plain)]
    public async Task One_weather_year_that_is_always_short_is_enough(Method method)
    {
        PowerSystem system = Systems.Of([new("a", 100)], [new("G", "a", 100) { Outage = Often }], []) with
        {
            WeatherYears = [Year("hard", level: 1.1), Year("mild", level: 0.5)],
        };

        StudyResult result = await RunAsync(system, new() { Method = method, Network = NetworkModel.CopperPlate });

        Assert.True(result.Indices.LolfPerYear.Value > 0);
        Assert.All(result.Criteria, verdict => Assert.False(verdict.Met));
        Assert.Contains(result.Warnings, warning => warning.Contains("never ends in weather year hard."));

        static WeatherYear Year(string name, double level) =>
            WeatherYear.OfLoad([level, level, level]) with
            {
                Name = name,
                Probability = 0.5,
            };
    }

    [Fact]
    public async Task A_loss_that_ends_is_judged_by_its_figures()
    {
        PowerSystem system = Systems.Of([new("a", 120)], [new("G", "a", 100)], [], 1, 1, 0.5);

        StudyResult result = await RunAsync(system, new());

        Assert.Equal((1, 2), (result.Indices.LolfPerYear.Value, result.Indices.LoldHours.Value));
        Assert.All(result.Criteria, verdict => Assert.True(verdict.Met));
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void No_estimate_gives_more_hours_than_the_year_has() => RandomSystems.ForSeeds(200, random =>
        {
            Loss mean = new(Hours: 48 * random.NextDouble(), EnergyMwh: 1, Events: random.Next(2));
            LossEstimate estimate = new(mean, mean * mean * random.NextDouble(), 0) { OneEvent = mean };

            AdequacyIndices indices = estimate.ToIndices(hoursPerYear: 24);

            Assert.InRange(indices.LoleHoursPerYear.Value, Math.Min(24, mean.Hours), Math.Min(24, mean.Hours + 2.4));
            Assert.InRange(indices.Lolp.UpperBound!.Value, 0, 1);
            Assert.Equal(indices.LoleHoursPerYear.Value / 24, indices.Lolp.Value);
            Assert.Equal(indices.LoleHoursPerYear.Value, indices.LoldHours.Value);
            Assert.Equal(mean.Hours, estimate.Hours.Value);
        });

    private static void AssertNeverEnds(StudyResult result, AdequacyIndices ofBus, double hours)
    {
        Assert.True(result.Converged);
        foreach (AdequacyIndices indices in new[] { result.Indices, ofBus })
        {
            Assert.Equal((1, hours), (indices.Lolp.Value, indices.LoleHoursPerYear.Value));
            Assert.Equal((0, hours), (indices.LolfPerYear.Value, indices.LoldHours.Value));
        }
        Assert.Equal([(false, true), (false, true)], result.Criteria.Select(verdict => (verdict.Met, verdict.Certain)));
    }

    /// <summary>With criteria so lax that any figure would meet them.</summary>
    private static Task<StudyResult> RunAsync(PowerSystem system, StudySettings settings) =>
        new Study("test", system) { Criteria = [new("lolfPerYear", 100), new("loldHours", 1e6)] }.RunAsync(settings);
}
