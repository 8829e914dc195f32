using System.Collections.Immutable;
using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.CopperPlate;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Adequacy;

/// <summary>Everything beyond two-state units and one load shape, under every method.</summary>
public sealed class ModelFeatureTests
{
    private static readonly OutageModel Often = new(60, 6);

    /// <summary>Two areas joined by a double circuit and a DC link, in two weather years of different length.</summary>
    private static readonly PowerSystem Everything = new()
    {
        Buses =
        [
            new("A", 40) { Area = "West" },
            new("B", 30) { Area = "East", Series = "east" },
            new("C", 50) { Area = "East", Priority = 1 },
        ],
        Generators =
        [
            new("Coal", "A", 90) { Outage = Often, Derates = [new(35, 0.15, 4)] },
            new("Gas", "C", 30) { Outage = Often, Maintenance = [new(0, 3), new(2, 3), new(22, 9)] },
            new("Wind", "B", 20)
            {
                Outage = Often,
                Count = 2,
                Series = "wind",
                Maintenance = [new(10, 2)],
            },
        ],
        Branches =
        [
            new("AB1", "A", "B", 0.1) { RatingMw = 25, Outage = Often },
            new("AB2", "A", "B", 0.1) { RatingMw = 25, Maintenance = [new(7, 5)] },
            new("BC", "B", "C", 0.1),
        ],
        Links = [new("DC", "A", "C", -5, 10) { Outage = Often }],
        CommonModes = [new("Tower", ["AB1", "AB2"], new(200, 5))],
        WeatherYears = [Weather("calm", 0.3, 24, 0.3), Weather("windy", 0.7, 30, 1)],
    };

    [Theory]
    [InlineData(Method.Plain, NetworkModel.Dc), InlineData(Method.CrossEntropy, NetworkModel.Dc)]
    [
        InlineData(Method.ControlVariate, NetworkModel.Dc),
        InlineData(Method.Auto, NetworkModel.Dc),
        InlineData(Method.StateSampling, NetworkModel.Dc)
    ]
    [
        InlineData(Method.Exact, NetworkModel.CopperPlate),
        InlineData(Method.ControlVariate, NetworkModel.CopperPlate),
        InlineData(Method.CrossEntropy, NetworkModel.CopperPlate)
    ]
    public async Task Every_bus_and_area_matches_enumeration_with_every_feature_at_once(
        Method method,
        NetworkModel network
    )
    {
        Grid grid = new(Everything, 0.05);
        StudySettings settings = new()
        {
            Method = method,
            Network = network,
            Years = method == Method.StateSampling ? 6000 : 40_000,
            LoadUncertainty = 0.05,
        };

        StudyResult result = await Everything.RunAsync(settings);

        StateEvaluator evaluator =
            network == NetworkModel.Dc ? new DcEvaluator(new(grid)) : new CopperPlateEvaluator(grid);
        Enumeration.AssertAgrees(grid, Enumeration.Losses(grid, evaluator), result);
        Assert.Equal(["East", "West"], result.Areas.Select(area => area.Area));
        Assert.Equal(28.2, result.HoursPerYear, 1e-12);
    }

    [Theory]
    [InlineData(0.02, 10.01962, 1270.71, Method.Exact), InlineData(0.05, 13.55229, 1842.09, Method.Exact)]
    [InlineData(0.02, 10.01962, 1270.71, Method.Plain), LongCheckData(0.05, 13.55229, 1842.09, Method.Plain)]
    [
        InlineData(0.02, 10.01962, 1270.71, Method.CrossEntropy),
        LongCheckData(0.05, 13.55229, 1842.09, Method.CrossEntropy)
    ]
    public async Task Load_uncertainty_gives_the_published_indices(
        double sigma,
        double lole,
        double eens,
        Method method
    )
    {
        StudySettings settings = new()
        {
            Method = method,
            Network = NetworkModel.CopperPlate,
            LoadUncertainty = sigma,
        };

        AdequacyIndices found = (await Systems.Named("rts79", settings).RunAsync()).Indices;

        Assert.Equal(lole, found.LoleHoursPerYear.Value, 4 * found.LoleHoursPerYear.StandardError + 5e-6);
        Assert.Equal(eens, found.EensMwhPerYear.Value, 4 * found.EensMwhPerYear.StandardError + 5e-3);
    }

    [Theory]
    [
        InlineData(Method.Exact),
        InlineData(Method.Plain),
        InlineData(Method.CrossEntropy),
        InlineData(Method.ControlVariate)
    ]
    public async Task Three_state_units_give_the_published_indices(Method method)
    {
        PowerSystem rts = Systems.Named("rts79").System;
        rts = rts with { Generators = [.. rts.Generators.Select(WithDeratedState)] };

        AdequacyIndices found = (
            await rts.RunAsync(new() { Method = method, Network = NetworkModel.CopperPlate })
        ).Indices;

        Assert.Equal(5.665943, found.LoleHoursPerYear.Value, 4 * found.LoleHoursPerYear.StandardError + 5e-7);
        Assert.Equal(651, found.EensMwhPerYear.Value, 4 * found.EensMwhPerYear.StandardError + 0.5);
    }

    [Fact]
    public async Task Constant_peak_gives_the_annualized_indices()
    {
        StudyResult result = await Systems
            .Named("rts79", new() { Network = NetworkModel.CopperPlate, LoadShape = LoadShape.ConstantPeak })
            .RunAsync();

        Assert.Equal(0.0845781, result.Indices.Lolp.Value, 5e-8);
        Assert.Equal(14.6937, result.Indices.EpnsMw.Value, 5e-5);
    }

    [Theory]
    [
        InlineData(BranchRating.Continuous, 50),
        InlineData(BranchRating.LongTerm, 40),
        InlineData(BranchRating.ShortTerm, 10)
    ]
    public async Task The_chosen_rating_applies_and_falls_back_to_a_longer_one(BranchRating rating, double shedMw)
    {
        PowerSystem system = Systems.Of(
            [new("A", 0), new("B", 100), new("C", 100)],
            [new("G", "A", 500)],
            [
                new("AB", "A", "B", 0.1) { RatingMw = 80, LongTermMw = 90 },
                new("AC", "A", "C", 0.1) { RatingMw = 70, ShortTermMw = 100 },
            ]
        );

        Assert.Equal(shedMw, (await system.RunAsync(new() { Rating = rating, Years = 2 })).Indices.EpnsMw.Value, 1e-9);
    }

    [Fact]
    public async Task Exact_says_when_it_cannot_hold_a_system_and_auto_avoids_it()
    {
        string[] series = ["a", "b", "c", "d", "e", "f"];
        ImmutableDictionary<string, ImmutableArray<double>> values = series
            .Append(Bus.DefaultSeries)
            .Index()
            .ToImmutableDictionary(one => one.Item, one => ImmutableArray.Create(0.5 + 0.05 * one.Index, 1));
        PowerSystem system = new()
        {
            Buses = [new("A", 200)],
            Generators = [.. series.Select(FarmOn)],
            Branches = [],
            WeatherYears = [new("", 1, values)],
        };

        InvalidStudyException refusal = await Assert.ThrowsAsync<InvalidStudyException>(() =>
            system.RunAsync(new() { Method = Method.Exact, Network = NetworkModel.CopperPlate })
        );
        StudyResult result = await system
            .ScaleLoad(1.25)
            .RunAsync(new() { Network = NetworkModel.CopperPlate, Cov = 0.1 });

        Assert.Contains("too many combinations", refusal.Message, StringComparison.Ordinal);
        Assert.True(result is { Method: not Method.Exact, Converged: true });

        static Generator FarmOn(string name) =>
            new(name, "A", 1)
            {
                Count = 60,
                Series = name,
                Outage = Often,
            };
    }

    private static Generator WithDeratedState(Generator unit) =>
        unit.CapacityMw switch
        {
            400 => unit with
            {
                Outage = OutageModel.FromUnavailability(0.076923, 100),
                Derates = [new(200, 0.076923, 100)],
            },
            350 => unit with
            {
                Outage = OutageModel.FromUnavailability(0.054687, 70),
                Derates = [new(175, 0.046875, 60)],
            },
            _ => unit,
        };

    private static WeatherYear Weather(string name, double probability, int hours, double wind)
    {
        Dictionary<string, ImmutableArray<double>> series = new()
        {
            [Bus.DefaultSeries] = Hourly(hour => 0.7 + 0.3 * Math.Cos(hour * Math.PI / 12)),
            ["east"] = Hourly(hour => 0.4 + 0.6 * Math.Sin(hour * Math.PI / 12)),
            ["wind"] = Hourly(hour => wind * (hour * 7 % 10) / 9),
        };
        return new(name, probability, series.ToImmutableDictionary());

        ImmutableArray<double> Hourly(Func<int, double> value) => [.. Enumerable.Range(0, hours).Select(value)];
    }
}
