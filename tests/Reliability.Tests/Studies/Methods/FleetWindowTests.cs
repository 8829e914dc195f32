using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Methods;

/// <summary>Windows know the past only as far as they look back. Plain years know all of it.</summary>
public sealed class FleetWindowTests
{
    private const int Days = 20;
    private const int FirstDayOfDrought = 12;
    private const int DaysOfDrought = 4;

    public enum Trial
    {
        FleetThatFails,
        HundredHours,
        Drought,
    }

    [Theory]
    [
        InlineData(Trial.FleetThatFails, false),
        LongCheckData(Trial.HundredHours, false),
        LongCheckData(Trial.Drought, false)
    ]
    [LongCheckData(Trial.FleetThatFails, true), LongCheckData(Trial.HundredHours, true)]
    [LongCheckData(Trial.Drought, true)]
    public async Task Windows_equal_plain_years(Trial trial, bool isMeshed)
    {
        PowerSystem system = SystemOf(trial, isMeshed);

        StudyResult windows = await system.RunAsync(new() { Method = Method.CrossEntropy, Years = 120 });
        StudyResult plain = await system.RunAsync(new() { Method = Method.Plain, Years = 16_000 });

        Assert.True(windows.Windows);
        AssertAgree(plain.Indices, windows.Indices, mostCov: 0.08);
        Assert.All(plain.Buses.Zip(windows.Buses), bus =>
            AssertAgree(bus.First.Indices, bus.Second.Indices, mostCov: 0.2)
        );
    }

    [Fact]
    public async Task Auto_passes_over_windows_that_must_go_back_to_the_start_of_the_year()
    {
        PowerSystem system = SystemOf(Trial.Drought, isMeshed: false);
        system = system with { Stores = [.. system.Stores.Select(store => store with { ChargeMw = 0 })] };

        StudyResult result = await system.RunAsync(new());

        Assert.True(result is { Converged: true, Windows: false });
    }

    private static void AssertAgree(AdequacyIndices one, AdequacyIndices other, double mostCov)
    {
        Func<AdequacyIndices, Estimate>[] indices =
        [
            all => all.LoleHoursPerYear,
            all => all.EensMwhPerYear,
            all => all.LolfPerYear,
        ];
        Assert.All(indices, index =>
        {
            double error = double.Hypot(index(one).StandardError, index(other).StandardError);
            Assert.Equal(index(one).Value, index(other).Value, 4 * error);
            Assert.InRange(error, 0, mostCov * index(one).Value);
        });
    }

    private static PowerSystem SystemOf(Trial trial, bool isMeshed)
    {
        string[] zones = ["A", "B", "C"];
        (string From, string To)[] borders = [("A", "B"), ("B", "C"), ("C", "A")];
        OutageModel tie = new(500, 20);
        IEnumerable<int> hours = Enumerable.Range(0, Days * 24);
        Dictionary<string, ImmutableArray<double>> series = new()
        {
            [Bus.DefaultSeries] = [.. hours.Select(hour => 0.8 - 0.2 * Math.Cos(2 * Math.PI * (hour - 5) / 24))],
            ["wind"] = [.. hours.Select(hour => trial != Trial.FleetThatFails && IsInDrought(hour / 24) ? 0 : 0.4)],
        };
        return new()
        {
            Buses = [.. zones.Select(zone => new Bus(zone, 100))],
            Generators = [.. zones.SelectMany(UnitsAt)],
            Branches = isMeshed ? [.. borders.Select(LineAcross)] : [],
            Links = isMeshed ? [] : [.. borders.Select(LinkAcross)],
            Stores = [.. zones.SelectMany(zone => StoresAt(zone, trial))],
            WeatherYears = [new("", 1, series.ToImmutableDictionary())],
        };

        static bool IsInDrought(int day) => day is >= FirstDayOfDrought and < FirstDayOfDrought + DaysOfDrought;

        static Generator[] UnitsAt(string zone) =>
            [
                new($"G{zone}", zone, 25) { Count = 4, Outage = new(400, 40) },
                new($"W{zone}", zone, 30) { Series = "wind" },
            ];

        Branch LineAcross((string From, string To) ends) =>
            new(ends.From + ends.To, ends.From, ends.To, 0.1) { RatingMw = 15, Outage = tie };

        DcLink LinkAcross((string From, string To) ends) =>
            new(ends.From + ends.To, ends.From, ends.To, -12, 12) { Outage = tie };
    }

    private static IEnumerable<Store> StoresAt(string zone, Trial trial)
    {
        double[] durations = trial switch
        {
            Trial.FleetThatFails => [1, 2, 4, 6],
            Trial.HundredHours => zone == "A" ? [100] : [2],
            _ => [4, 12],
        };
        double mw = 12.0 / durations.Length;
        OutageModel outage = trial == Trial.FleetThatFails ? new(120, 30) : new(1000, 20);
        return durations.Select(hours => new Store($"S{zone}{hours}", zone, mw, mw, mw * hours)
        {
            Efficiency = 0.8,
            Outage = outage,
        });
    }
}
