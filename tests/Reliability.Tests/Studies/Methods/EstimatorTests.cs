using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Methods;

public sealed class EstimatorTests
{
    private static readonly OutageModel Often = new(60, 6);

    /// <summary>
    /// Not coherent: the weak direct line holds the transfer to 60 MW, so losing it ends a loss and its repair begins
    /// one.
    /// </summary>
    private static readonly PowerSystem Braess = Systems.Of(
        [new("A", 0), new("B", 30), new("C", 100)],
        [
            new("G1", "A", 70) { Outage = Often },
            new("G2", "A", 70) { Outage = Often },
            new("G3", "C", 25) { Outage = Often },
        ],
        [
            new("AB", "A", "B", 0.1) { RatingMw = 150, Outage = Often },
            new("BC", "B", "C", 0.1) { RatingMw = 150, Outage = Often },
            new("AC", "A", "C", 0.1) { RatingMw = 40, Outage = new(20, 10) },
        ],
        [.. Enumerable.Range(0, 48).Select(hour => 0.7 + 0.3 * Math.Cos(hour * Math.PI / 12))]
    );

    [Theory]
    [
        InlineData(Method.Plain),
        InlineData(Method.CrossEntropy),
        InlineData(Method.ControlVariate),
        InlineData(Method.Auto)
    ]
    [InlineData(Method.StateSampling, true), InlineData(Method.StateSampling, false)]
    public async Task Every_index_of_every_bus_matches_enumeration_where_a_repair_can_cause_a_loss(
        Method method,
        bool? crossEntropy = null
    )
    {
        Grid grid = new(Braess);
        StudySettings settings = new()
        {
            Method = method,
            CrossEntropy = crossEntropy,
            Years = crossEntropy is null ? 40_000 : 6000,
        };

        StudyResult result = await Braess.RunAsync(settings);

        Enumeration.AssertAgrees(grid, Enumeration.Losses(grid, new GlopEvaluator(grid)), result);
        Assert.InRange(result.Indices.LolfPerYear.Cov, 0, 0.01);
    }

    [Theory]
    [InlineData(new[] { 1, 0.1, 1 }, 1)]
    [InlineData(new[] { 1, 0.1, 0.1 }, 1)]
    [InlineData(new[] { 1, 0.1, 1, 0.1 }, 2)]
    [InlineData(new[] { 1.0, 1 }, 0)]
    public async Task The_hour_before_the_first_is_the_last(double[] loadPu, int events)
    {
        PowerSystem system = Systems.Of(
            [new("A", 0), new("B", 100)],
            [new("G", "A", 50)],
            [new("L", "A", "B", 0.1)],
            loadPu
        );

        StudyResult result = await system.RunAsync(new() { Method = Method.Plain });

        Assert.Equal(new Estimate(events, 0), result.Indices.LolfPerYear);
        Assert.True(result.Converged);
    }

    [Theory]
    [InlineData(Method.Plain), InlineData(Method.CrossEntropy)]
    public async Task A_run_that_sees_no_loss_gives_an_upper_bound(Method method)
    {
        PowerSystem system = Systems.Of(
            [new("A", 0), new("B", 10)],
            [new("G", "A", 50), new("H", "A", 50) { Outage = Often }],
            [new("L", "A", "B", 0.1)],
            1,
            1
        );

        StudyResult result = await system.RunAsync(new() { Method = method, MaxYears = 300 });

        Assert.False(result.Converged);
        Assert.Equal(300, result.Years);
        Assert.InRange(result.Indices.LolfPerYear.UpperBound!.Value, 0.0099, 0.2);
        Assert.True(result.Indices.EensMwhPerYear is { StandardError: > 0, UpperBound: > 0 });
        Assert.Contains(result.Warnings, warning => warning.Contains("upper bounds", StringComparison.Ordinal));
    }

    [Fact]
    public async Task An_increment_never_seen_is_not_an_increment_of_zero()
    {
        ReferenceCase row = ReferenceCase.Named("rts79-1710");

        StudyResult result = await Systems
            .Named("rts79", row.Settings with { Method = Method.ControlVariate, MaxYears = 100 })
            .RunAsync();

        Assert.False(result.Converged);
        Assert.All(row.Deviations(result.Indices), deviation => Assert.InRange(deviation, -4, 4));
    }
}
