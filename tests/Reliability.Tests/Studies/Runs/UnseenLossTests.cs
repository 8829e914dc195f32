using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Runs;

public sealed class UnseenLossTests
{
    private static readonly double[] Days = [.. Enumerable.Range(0, 72).Select(hour => hour % 24 == 18 ? 1 : 0.6)];

    // The store gives 10 MWh a day and refills in the next hour. At 1.2 and 1.3 times the load it lacks 12 and 23 MW.
    [Theory]
    [InlineData(0, 1, 0), InlineData(0.1, 7, 3 * (0.242 * 1 + 0.061 * 12 + 0.006 * 23))]
    public async Task With_nothing_random_one_pass_is_exact(double loadUncertainty, int years, double eensMwh)
    {
        PowerSystem system = Systems.Of([new("A", 110)], [new("G", "A", 100)], [], Days) with
        {
            Stores = [new("S", "A", 20, 20, 80)],
        };

        StudyResult result = await system.RunAsync(new() { LoadUncertainty = loadUncertainty });

        Assert.True(result is { Converged: true, Warnings: [] });
        Assert.Equal(years, result.Years);
        Assert.Equal(eensMwh, result.Indices.EensMwhPerYear.Value, 1e-9);
        Assert.True(result.Indices.EensMwhPerYear is { StandardError: 0, UpperBound: null });
        Assert.All(result.Diagnosis!.ByMonth, month => Assert.Equal(0, month.EensMwhPerYear.StandardError));
    }

    [Theory]
    [InlineData(Method.Plain), InlineData(Method.CrossEntropy), InlineData(Method.ControlVariate)]
    [InlineData(Method.StateSampling)]
    public async Task With_nothing_random_a_method_keeps_its_name(Method method)
    {
        PowerSystem system = Systems.Of([new("A", 110)], [new("G", "A", 100)], [], Days);

        StudyResult result = await system.RunAsync(new() { Method = method });

        Assert.True(result is { Converged: true, Years: 1 });
        Assert.Equal(method, result.Method);
    }

    // A whole load for a whole repair would be 5,000 times the events that this system has.
    [Fact]
    public async Task The_allowance_for_an_unseen_event_is_of_the_size_of_those_that_were_seen()
    {
        Generator[] units = [new("Base", "A", 9900), new("Peaker", "A", 50) { Count = 3, Outage = new(900, 100) }];
        PowerSystem system = Systems.Of([new("A", 10_000), new("Kept", 1) { Priority = 1 }], units, [], Days);
        StudySettings settings = new()
        {
            Method = Method.Plain,
            Network = NetworkModel.CopperPlate,
            Years = 15,
        };

        StudyResult result = await system.RunAsync(settings);

        Estimate eens = result.Indices.EensMwhPerYear;
        Assert.InRange(result.Diagnostics!.YearsWithLoss, 1, 9);
        Assert.InRange(eens.StandardError, eens.Value / 4, 10 * eens.Value);
        Assert.InRange(result.Buses[1].Indices.EensMwhPerYear.StandardError, 1e-9, eens.StandardError);
    }
}
