using Reliability.Core.Model;
using Reliability.Studies.Definition;
using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Capacity;

public sealed class CapacityTests
{
    private static readonly StudySettings Copper = new() { Network = NetworkModel.CopperPlate, Measure = Measure.Elcc };

    [Theory]
    [
        InlineData(Method.Exact, Metric.Lole),
        InlineData(Method.Plain, Metric.Lole),
        InlineData(Method.CrossEntropy, Metric.Eens),
        InlineData(Method.Auto, Metric.Eens)
    ]
    public async Task A_perfect_units_elcc_is_its_size(Method method, Metric metric)
    {
        StudyResult result = await Systems
            .Named("rts79", Copper with { Method = method, Metric = metric, Firm = "3:123.4", Cov = 0.05 })
            .RunAsync();

        Assert.Equal(123.4, result.ElccMw!.Value, 1e-9);
        Assert.True(result.Converged, string.Join('\n', result.Warnings));
    }

    [Fact]
    public async Task A_resource_behind_a_congested_line_is_worth_less_than_at_the_load()
    {
        // Bus 7 hangs on one line, which its own units already fill.
        StudySettings settings = new()
        {
            Measure = Measure.Elcc,
            ToleranceMw = 3,
            Cov = 0.05,
        };

        CapacityValue behind = (await Systems.Named("rts79", settings with { Firm = "7:100" }).RunAsync()).ElccMw!;
        CapacityValue atLoad = (await Systems.Named("rts79", settings with { Firm = "18:100" }).RunAsync()).ElccMw!;

        Assert.InRange(behind.High, 0, atLoad.Low / 2);
    }

    [Fact, LongCheck]
    public async Task Elcc_does_not_fall_with_duration_and_a_sweep_pairs_its_rows()
    {
        StudySettings settings = Copper with
        {
            Method = Method.CrossEntropy,
            Battery = "18:300:1",
            Metric = Metric.Eens,
            Years = 40,
        };

        IReadOnlyList<SweepRow> rows = (
            await Sweep("rts79", [.. new[] { 4, 4.1, 8, 16 }.Select(hours => settings with { AddedHours = hours })])
                .RunAsync()
        ).Sweep!;

        Assert.Equal(rows.Select(row => row.CapacityMw!.Value).Order(), rows.Select(row => row.CapacityMw!.Value));
        Assert.InRange(
            rows[1].FromFirst!.CapacityMw!.StandardError,
            1e-6,
            (rows[0].CapacityMw!.High - rows[0].CapacityMw!.Low) / 4 / 3
        );
    }

    [Theory]
    [InlineData(Method.Plain), InlineData(Method.CrossEntropy)]
    public async Task A_sweeps_differences_have_honest_and_smaller_errors(Method method)
    {
        StudySettings settings = new()
        {
            Network = NetworkModel.CopperPlate,
            Method = method,
            Cov = 0.03,
        };
        StudySettings[] scenarios =
        [
            settings,
            settings with
            {
                LoadScale = 1.01,
            },
            settings with
            {
                Without = "G1",
            },
            settings,
        ];

        IReadOnlyList<SweepRow> rows = (await Sweep("rts79", scenarios).RunAsync()).Sweep!;
        IReadOnlyList<SweepRow> exact = (
            await Sweep("rts79", [.. scenarios.Select(one => one with { Method = Method.Exact })]).RunAsync()
        ).Sweep!;

        Assert.All([1, 2], i =>
            Systems.AssertNear(exact[i].FromFirst!.EensMwhPerYear.Value, rows[i].FromFirst!.EensMwhPerYear)
        );
        Assert.InRange(
            rows[1].FromFirst!.EensMwhPerYear.StandardError,
            1e-9,
            rows[0].Indices.EensMwhPerYear.StandardError
        );
        Assert.Equal(new Estimate(0, 0), rows[3].FromFirst!.EensMwhPerYear);
    }

    [Theory]
    [
        InlineData(Measure.Elcc, Method.Plain),
        LongCheckData(Measure.Elcc, Method.CrossEntropy),
        InlineData(Measure.Efc, Method.CrossEntropy)
    ]
    [
        InlineData(Measure.PeakLoad, Method.CrossEntropy),
        InlineData(Measure.FirmCapacity, Method.CrossEntropy),
        LongCheckData(Measure.FirmCapacity, Method.Plain)
    ]
    public async Task Each_measure_by_simulation_agrees_with_convolution(Measure measure, Method method)
    {
        StudySettings settings = Copper with
        {
            Measure = measure,
            Resources = measure is Measure.Elcc or Measure.Efc ? "G32" : null,
            ToleranceMw = 4,
            Cov = 0.05,
        };
        Study study = Systems.Named("rts79", settings) with { Criteria = [new("loleHoursPerYear", 2.4)] };

        StudyResult exact = await study.RunAsync(),
            simulated = await (study with { Settings = settings with { Method = method } }).RunAsync();

        CapacityValue found = simulated.Capacity!;
        Assert.True(simulated.Converged && exact.Method == Method.Exact);
        Assert.Equal(
            exact.Capacity!.Value,
            found.Value,
            found.High - found.Low + exact.Capacity.High - exact.Capacity.Low
        );
    }

    [Fact]
    public async Task The_peak_load_and_the_firm_capacity_that_are_found_just_meet_the_criterion()
    {
        Study study = Systems.Named("rts79", Copper with { ToleranceMw = 0.1 }) with
        {
            Criteria = [new("eensMwhPerYear", 300)],
        };

        double peakMw = (
            await (study with { Settings = study.Settings with { Measure = Measure.PeakLoad } }).RunAsync()
        )
            .PeakLoadMw!
            .Value;
        double firmMw = (
            await (study with { Settings = study.Settings with { Measure = Measure.FirmCapacity } }).RunAsync()
        )
            .FirmMw!
            .Value;

        StudySettings check = new() { Network = NetworkModel.CopperPlate };
        Assert.Equal(
            300,
            (await Systems.Named("rts79", check with { LoadScale = peakMw / 2850 }).RunAsync())
                .Indices
                .EensMwhPerYear
                .Value,
            0.1
        );
        Assert.Equal(
            300,
            (await Systems.Named("rts79", check with { Firm = $"1:{firmMw}" }).RunAsync()).Indices.EensMwhPerYear.Value,
            0.1
        );
    }

    // A second line lets 50 MW more through, and nothing fails.
    [Fact]
    public async Task A_line_has_an_elcc()
    {
        PowerSystem system = Systems.Of(
            [new("A", 0), new("B", 100)],
            [new("G", "A", 500)],
            [new("L", "A", "B", 0.1) { RatingMw = 80 }, new("M", "A", "B", 0.16) { RatingMw = 90 }],
            1,
            0.5
        );

        Assert.Equal(50, (
                await system.RunAsync(
                    new()
                    {
                        Measure = Measure.Elcc,
                        Resources = "M",
                        Metric = Metric.Eens,
                        ToleranceMw = 0.01,
                    }
                )
            ).ElccMw!.Value, 0.01);
    }

    [Fact]
    public async Task A_flat_metric_says_so()
    {
        PowerSystem system = Systems.Of([new("A", 100)], [new("G", "A", 60) { Outage = new(90, 10), Count = 2 }], []);

        StudyResult result = await system.RunAsync(Copper with { Firm = "A:10" });

        Assert.False(result.Converged);
        Assert.Contains("LOLE is flat", Assert.Single(result.Warnings), StringComparison.Ordinal);
        Assert.Equal([-30, 30], [result.ElccMw!.Low, result.ElccMw.High], (a, b) => Math.Abs(a - b) < 0.1);
    }

    [Theory]
    [InlineData(Measure.Elcc, "lost no load"), InlineData(Measure.PeakLoad, "could not bracket")]
    public async Task A_search_with_no_answer_says_why(Measure measure, string reason)
    {
        // The year is one hour long, so no load can give a LOLE of two.
        Study study = new("test", Systems.Of([new("A", 100)], [new("G", "A", 500)], []))
        {
            Criteria = [new("loleHoursPerYear", 2)],
        };

        StudyResult result = await (
            study with
            {
                Settings = Copper with { Measure = measure, Firm = "A:10" },
            }
        ).RunAsync();

        Assert.True(result is { Converged: false, Capacity: null });
        Assert.Contains(reason, result.Warnings[^1], StringComparison.Ordinal);
    }

    private static Study Sweep(string system, StudySettings[] scenarios) =>
        Systems.Named(system) with
        {
            Sweep =
            [
                .. scenarios.Select(
                    (settings, i) => new SweepScenario(new Dictionary<string, string> { ["row"] = $"{i}" }, settings)
                ),
            ],
        };
}
