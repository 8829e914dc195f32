using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Methods;

public sealed class WindowTests
{
    private static readonly OutageModel Slow = new(200, 30);

    /// <summary>
    /// Nights are too short to refill the stores while a unit is out, so their charge carries over for days.
    /// </summary>
    private static readonly PowerSystem Tight = Systems.Of(
        [new("A", 20), new("B", 80)],
        [
            new("G1", "A", 45) { Outage = Slow },
            new("G2", "A", 45) { Outage = Slow },
            new("G3", "B", 40) { Outage = Slow, Maintenance = [new(100, 50)] },
        ],
        [new("L", "A", "B", 0.1) { RatingMw = 65, Outage = new(500, 8) }],
        [.. Enumerable.Range(0, 24 * 14 + 5).Select(hour => 0.8 + 0.2 * Math.Cos((hour - 22) * Math.PI / 12))]
    );

    private static readonly Store Store = new("S", "B", 25, 10, 300)
    {
        Efficiency = 0.8,
        InitialCharge = 0.3,
        Outage = new(300, 10),
    };

    private static readonly Dictionary<string, PowerSystem> Cases = new()
    {
        ["one store"] = Tight with { Stores = [Store] },
        ["two stores and demand response"] = Tight with
        {
            Stores = [Store, new("T", "A", 15, 15, 45)],
            TimeLimited = [new("R", "B", 10, 3) { CallsPerDay = 1 }],
        },
        ["a block across midnight"] = Tight with { TimeLimited = [new("R", "B", 20, 5) { IsContinuous = true }] },
    };

    [Theory]
    [LongCheckData("one store"), LongCheckData("two stores and demand response"), InlineData("a block across midnight")]
    public async Task Windows_agree_with_plain_years(string name)
    {
        StudyResult plain = await Cases[name].RunAsync(new() { Method = Method.Plain, Cov = 0.015 });
        StudyResult windows = await Cases[name].RunAsync(new() { Method = Method.CrossEntropy, Cov = 0.015 });

        Assert.True(windows is { Windows: true, Converged: true });
        foreach ((AdequacyIndices byYears, AdequacyIndices byWindows) in OfEachPlace(plain).Zip(OfEachPlace(windows)))
            Assert.All(AdequacyIndices.ByKey.Values, index => AssertAgree(index(byYears), index(byWindows)));

        static AdequacyIndices[] OfEachPlace(StudyResult result) =>
            [.. result.Buses.Select(bus => bus.Indices), result.Indices];

        static void AssertAgree(Estimate a, Estimate b) =>
            Assert.Equal(a.Value, b.Value, 4 * double.Hypot(a.StandardError, b.StandardError));
    }

    // The RBTS loses most to a line whose outages are shorter than a day, so that many miss the day's peak.
    [Theory]
    [LongCheckData("rts79", "18:1e-6:1"), InlineData("rbts", "3:1e-6:1")]
    public async Task A_store_of_no_size_leaves_windows_with_the_reference_indices(string name, string battery)
    {
        StudySettings settings = new()
        {
            Method = Method.CrossEntropy,
            Battery = battery,
            Years = 150,
        };

        StudyResult result = await Systems.Named(name, settings).RunAsync();

        Assert.All(ReferenceCase.Named(name).Deviations(result.Indices), deviation => Assert.InRange(deviation, -4, 4));
        Assert.InRange(result.Indices.LoleHoursPerYear.Cov, 0, 0.015);
    }

    [Theory]
    [InlineData(Method.Exact), InlineData(Method.ControlVariate), InlineData(Method.CrossEntropy)]
    public async Task A_method_that_cannot_hold_memory_says_so_and_auto_avoids_it(Method method)
    {
        PowerSystem system = Tight with { TimeLimited = [new("R", "B", 20, 5) { CallsPerYear = 3 }] };

        InvalidStudyException refusal = await Assert.ThrowsAsync<InvalidStudyException>(() =>
            system.RunAsync(new() { Method = method, Network = NetworkModel.CopperPlate })
        );

        Assert.Contains("cannot hold this system", refusal.Message, StringComparison.Ordinal);
        Assert.Equal(
            Method.Plain,
            (await system.RunAsync(new() { Network = NetworkModel.CopperPlate, Cov = 0.1 })).Method
        );
    }
}
