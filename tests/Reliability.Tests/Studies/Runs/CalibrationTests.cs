using Reliability.Core.Dispatch.CopperPlate;
using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Simulation.Years;
using Reliability.Studies.Running;
using Reliability.Studies.Runs;
using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Runs;

public sealed class CalibrationTests
{
    // The benchmark suite "calibration" takes many more seeds. Of 60 runs with true 95 % intervals, fewer than 51 cover
    // once in 1,400 tries.
    [Theory]
    [
        LongCheckData("rbts", Method.Plain),
        LongCheckData("rbts", Method.CrossEntropy),
        LongCheckData("rts79", Method.ControlVariate)
    ]
    public async Task Intervals_cover_the_reference_about_as_often_as_they_claim(string name, Method method)
    {
        ReferenceCase row = ReferenceCase.Named(name);

        (double[] coverage, _) = await Calibration.MeasureAsync(
            Systems.Named(row.System, row.Settings with { Method = method, Cov = 0.05 }),
            row,
            60
        );

        Assert.All(coverage, share => Assert.InRange(share, 0.85, 1));
    }

    [Fact]
    public async Task A_small_effective_sample_is_warned_of()
    {
        StudyResult result = await Systems.Named("rts79", new() { Method = Method.Plain, Years = 30 }).RunAsync();

        Assert.Contains("effective sample size", Assert.Single(result.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1, 1, null), InlineData(20, 1, "One year gives 17 %"), InlineData(1, 0.6, "mean weight is 0.6")]
    public void A_dominant_year_or_a_wrong_mean_weight_is_warned_of(
        double firstYearMw,
        double meanWeight,
        string? warning
    )
    {
        Grid grid = new(Systems.Named("rbts").System);
        Mixture mixture = Mixture.Of(Tilt.None(grid), new(grid, grid.Components.Select(_ => 0.5)));
        YearsJob job = new(new(new CopperPlateNetwork(grid), seed: 1), new SequentialYears(mixture));
        YearsTally tally = job.NewTally();
        YearLedger ledger = new(grid);
        for (int year = 0; year < 100; year++)
        {
            ledger.RecordLoss(new(1, 1), year == 0 ? firstYearMw : 1, [], 0);
            ledger.CloseYear(tally, year % 2, meanWeight, default);
        }

        string[] warnings = [.. SamplingWarnings.Of(new(job, tally), StudyOptions.OfChecked(new()).Run, null)];

        Assert.Equal(warning is null ? 0 : 1, warnings.Length);
        Assert.All(warnings, text => Assert.Contains(warning!, text, StringComparison.Ordinal));
    }
}
