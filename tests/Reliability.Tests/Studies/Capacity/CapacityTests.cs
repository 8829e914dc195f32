using Reliability.Core.Model;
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

    [Fact, LongCheck]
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
        double[] durations = [4, 4.1, 8, 16];
        Study sweep = Systems.Sweep("rts79", [.. durations.Select(hours => settings with { AddedHours = hours })]);

        IReadOnlyList<SweepRow> rows = (await sweep.RunAsync()).Sweep!;

        Assert.Equal(rows.Select(row => row.CapacityMw!.Value).Order(), rows.Select(row => row.CapacityMw!.Value));
        Assert.InRange(
            rows[1].FromFirst!.CapacityMw!.StandardError,
            1e-6,
            (rows[0].CapacityMw!.High - rows[0].CapacityMw!.Low) / 4 / 3
        );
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

        StudyResult exact = await study.RunAsync();
        StudyResult simulated = await study.RunAsync(settings with { Method = method });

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

        StudyResult peak = await study.RunAsync(study.Settings with { Measure = Measure.PeakLoad });
        StudyResult firm = await study.RunAsync(study.Settings with { Measure = Measure.FirmCapacity });

        StudySettings check = new() { Network = NetworkModel.CopperPlate };
        Assert.Equal(300, await EensAsync(check with { LoadScale = peak.PeakLoadMw!.Value / 2850 }), 0.1);
        Assert.Equal(300, await EensAsync(check with { Firm = $"1:{firm.FirmMw!.Value}" }), 0.1);

        static async Task<double> EensAsync(StudySettings settings) =>
            (await Systems.Named("rts79", settings).RunAsync()).Indices.EensMwhPerYear.Value;
    }

    // A second line lets 50 MW more through, and nothing fails.
    [Fact, LongCheck]
    public async Task A_line_has_an_elcc()
    {
        PowerSystem system = Systems.Of(
            [new("A", 0), new("B", 100)],
            [new("G", "A", 500)],
            [new("L", "A", "B", 0.1) { RatingMw = 80 }, new("M", "A", "B", 0.16) { RatingMw = 90 }],
            1,
            0.5
        );
        StudySettings settings = new()
        {
            Measure = Measure.Elcc,
            Resources = "M",
            Metric = Metric.Eens,
            ToleranceMw = 0.01,
        };

        Assert.Equal(50, (await system.RunAsync(settings)).ElccMw!.Value, 0.01);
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

        StudyResult result = await study.RunAsync(Copper with { Measure = measure, Firm = "A:10" });

        Assert.True(result is { Converged: false, Capacity: null });
        Assert.Contains(reason, result.Warnings[^1], StringComparison.Ordinal);
    }
}
