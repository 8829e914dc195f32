using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.CopperPlate;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Estimation.Control;
using Reliability.Core.Estimation.Training;
using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Studies.Execution;
using Reliability.Studies.Running;
using Reliability.Studies.Training;
using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Training;

/// <summary>
/// The expected figures are those of Carvalho's thesis (FEUP, 2013), Tables 4.2 to 4.4 and section 4.5.1.2.1.
/// </summary>
public sealed class TrainingTests
{
    [Theory]
    [InlineData("rts79", 2850, new[] { .024, .119, .013, .030, .062, .090, .163, .306, .533 })]
    [InlineData("rts79", 1710, new[] { .021, .121, .018, .052, .130, .298, .585, .984, .997 })]
    [InlineData("rts96", 8550, new[] { .021, .108, .012, .028, .061, .077, .111, .293, .457 })]
    public void The_analytical_tilt_is_the_published_one(string system, double peakMw, double[] bySize)
    {
        Grid grid = new(Systems.Named(system).System);
        double[] v = AnalyticalTilt.Given(grid, [(peakMw, 1)]);

        Assert.Equal(bySize, BySize(grid, v), (a, b) => Math.Abs(a - b) <= 0.001);
    }

    [Fact]
    public void The_toy_case_has_the_published_tilt()
    {
        Grid grid = new(Toy(1));

        Assert.Equal([.276, .513, .750], BySize(grid, AnalyticalTilt.Given(grid, [(600, 1)])), (a, b) =>
            Math.Abs(a - b) <= 0.001
        );
    }

    [Theory]
    [InlineData(Method.Exact)]
    [InlineData(Method.CrossEntropy)]
    [InlineData(Method.Plain)]
    public async Task The_toy_case_has_its_exact_indices(Method method)
    {
        StudySettings settings = new()
        {
            Method = method,
            Network = NetworkModel.CopperPlate,
            Cov = 0.01,
        };
        double[] rtsLoadPu = [.. Systems.Named("rts79").System.WeatherYears[0].Series[Bus.DefaultSeries]];
        AdequacyIndices annual = (await Toy(rtsLoadPu).RunAsync(settings)).Indices;
        AdequacyIndices atPeak = (await Toy([.. Enumerable.Repeat(1.0, 1000)]).RunAsync(settings)).Indices;

        Assert.Equal(3.21522e-3, annual.Lolp.Value, 4 * annual.Lolp.StandardError + 1e-8);
        Assert.Equal(0.278027, annual.EpnsMw.Value, 4 * annual.EpnsMw.StandardError + 1e-6);
        Assert.Equal(3.33006, annual.LolfPerYear.Value, 4 * annual.LolfPerYear.StandardError + 1e-5);
        Systems.AssertNear(9.50625e-3, atPeak.Lolp);
    }

    // A loss has a chance of 2e-6 here, so the iteration can only get there level by level. The tolerance allows for a
    // last level of 150 states (standard error 0.04) and for smoothing.
    [Fact]
    public async Task The_multilevel_iteration_climbs_to_the_analytical_tilt()
    {
        PowerSystem rts = Systems.Named("rts79", new() { LoadScale = 0.6 }).Scaled();
        Grid grid = new(rts with { WeatherYears = [WeatherYear.OfLoad([1])] });
        Tilt tilt = await (await TrainerOfAsync(new CopperPlateNetwork(grid), seed: 1)).ClimbLevelsAsync();

        Assert.Equal([.298, .585, .984, .997], BySize(grid, tilt.Unavailabilities)[^4..], (a, b) =>
            Math.Abs(a - b) <= 0.16
        );
    }

    [Fact]
    public void Noise_is_shrunk_to_the_true_unavailability_and_a_real_cause_is_kept()
    {
        Generator[] units =
        [
            .. Enumerable.Range(0, 2000).Select(i => new Generator($"G{i:D4}", "A", 1 + i) { Outage = new(98, 2) }),
        ];
        Grid grid = new(Systems.Of([new("A", 1)], units, []));
        Random random = new(3);
        int[] DrawDown() => [0, .. Enumerable.Range(1, 1999).Where(_ => random.NextDouble() < 0.02)];
        FailedState[] states = [.. Enumerable.Range(0, 300).Select(_ => new FailedState(DrawDown(), 0, 1, 1))];

        Tilt tilt = new CrossEntropy(grid).Update(
            Tilt.None(grid),
            Tilt.None(grid),
            states,
            [.. states.Select(_ => 1.0)]
        );

        Assert.True(tilt.Unavailabilities[0] > 0.85);
        Assert.InRange(tilt.Unavailabilities.Skip(1).Count(v => v > 0.0201), 0, 2);
    }

    // Bus 6's pair of lines holds over half of the risk. A mixture that drifts to it hardly ever draws the other three.
    [Theory]
    [InlineData(10)]
    [InlineData(11)]
    public async Task Training_starves_none_of_the_cuts_that_the_search_found(long seed)
    {
        Grid grid = new(Systems.Named("rts79", new() { LoadScale = 0.6 }).Scaled());
        (Mixture mixture, _) = await (await TrainerOfAsync(new DcNetwork(grid), seed)).TrainAsync(beyondControl: true);
        string[][] pairs =
        [
            ["L5", "L10"],
            ["L19", "L23"],
            ["L3", "L9"],
            ["L4", "L8"],
        ];

        Assert.All(pairs, pair => Assert.InRange(ChanceOfDrawing(grid, mixture, pair), 0.0005, 1));
    }

    // Bus 7 is dark while its one line and all three of its units are out, which is 1.6 % of the risk here. The rest of
    // its loss is in shortages of the whole system.
    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.CrossEntropy)]
    public async Task A_cut_of_a_line_and_three_units_is_sampled(Method method)
    {
        StudySettings settings = new()
        {
            LoadScale = 0.6,
            Method = method,
            Years = 200,
        };

        StudyResult result = await Systems.Named("rts79", settings).RunAsync();
        double darkHours = 8736 * Math.Pow(0.04, 3) * (0.3 * 10 / (8760 + 0.3 * 10));
        Estimate found = result.Buses.Single(bus => bus.Bus == "7").Indices.LoleHoursPerYear;

        Assert.InRange(found.Value, darkHours - 4 * found.StandardError, darkHours + 1.2e-4 + 4 * found.StandardError);
        Assert.InRange(found.StandardError, 0, darkHours / 10);
    }

    private static async Task<Trainer> TrainerOfAsync(INetworkModel network, long seed) =>
        new(
            new(network, seed),
            await network.WaysAsync(),
            new(() => new ControlVariate(network)),
            new ThreadExecutor(1, CancellationToken.None)
        );

    private static double ChanceOfDrawing(Grid grid, Mixture mixture, string[] ids)
    {
        return mixture.Tilts.Zip(mixture.Shares, (tilt, share) => ChanceUnder(tilt) * share).Sum();

        double ChanceUnder(Tilt tilt) =>
            grid
                .Components.Select(
                    (component, c) =>
                        ids.Contains(component.Label) ? tilt.Unavailabilities[c] : 1 - tilt.Unavailabilities[c]
                )
                .Aggregate((a, b) => a * b);
    }

    private static PowerSystem Toy(params double[] loadPu)
    {
        double[] sizesMw = [100, 250, 250, 400];
        Generator[] units = [.. sizesMw.Select((mw, i) => new Generator($"G{i}", "A", mw) { Outage = new(950, 50) })];
        return Systems.Of([new("A", 600)], units, [], loadPu);
    }

    private static double[] BySize(Grid grid, double[] v) =>
        [
            .. grid
                .Units.Index()
                .GroupBy(unit => unit.Item.CapacityMw)
                .OrderBy(size => size.Key)
                .Select(size => size.Average(unit => v[unit.Index])),
        ];
}
