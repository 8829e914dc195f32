using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Core.Ways;
using Reliability.Core.Ways.Sampling;
using Reliability.Core.Ways.Search;
using Reliability.Studies.Execution;
using Reliability.Studies.Running;
using Reliability.Studies.Runs;
using Reliability.Tests.Support;
using Reliability.Tests.Support.HiddenRisk;
using Reliability.Tests.Support.Truths;

namespace Reliability.Tests.Studies.Runs;

/// <summary>The benchmark suites faults and hidden take many more seeds and systems.</summary>
public sealed class HiddenRiskTests
{
    [Theory]
    [InlineData("one-transformer", Method.Auto, 44.4183, 3821.03, 10.4963)]
    [InlineData("two-transformers", Method.Auto, 11.9775, 40.0016, 1.99186)]
    [InlineData("rare-weather-year", Method.Auto, 0.00654611, 0.577423, 0.000994912)]
    [InlineData("cut-during-maintenance", Method.Auto, 0.00269412, 0.0633972, 0.00045354)]
    [InlineData("rare-weather-year", Method.CrossEntropy, 0.00654611, 0.577423, 0.000994912)]
    [LongCheckData("rare-weather-year", Method.StateSampling, 0.00654611, 0.577423, 0.000994912)]
    [LongCheckData("one-transformer", Method.CrossEntropy, 44.4183, 3821.03, 10.4963)]
    [LongCheckData("two-transformers", Method.CrossEntropy, 11.9775, 40.0016, 1.99186)]
    [LongCheckData("cut-during-maintenance", Method.CrossEntropy, 0.00269412, 0.0633972, 0.00045354)]
    public async Task A_run_that_converges_has_the_true_indices(
        string name,
        Method method,
        double lole,
        double eens,
        double lolf
    )
    {
        StudyResult result = await FaultCases.Load(name).RunAsync(new() { Method = method });

        Assert.True(result.Converged);
        Systems.AssertNear(lole, result.Indices.LoleHoursPerYear);
        Systems.AssertNear(eens, result.Indices.EensMwhPerYear);
        Systems.AssertNear(lolf, result.Indices.LolfPerYear);
    }

    [Fact]
    public async Task A_bus_that_loses_load_once_in_14_000_years_has_figures_of_its_own()
    {
        StudyResult result = await FaultCases.Load("two-transformers").RunAsync();

        AdequacyIndices city = result.Buses.Single(bus => bus.Bus == "City").Indices;
        Systems.AssertNear(0.026765, city.LoleHoursPerYear);
        Systems.AssertNear(3.2889, city.EensMwhPerYear);
        Systems.AssertNear(6.97e-5, city.LolfPerYear);
        Assert.InRange(city.LolfPerYear.Cov, 0, 0.1);
    }

    // In the first a line of the cut is on maintenance, in the second the local unit is. In the third a pocket lies
    // within another, and in the last an event begins with a period of maintenance.
    [Theory]
    [InlineData(113), InlineData(401), InlineData(485), LongCheckData(22), LongCheckData(113, Method.CrossEntropy)]
    public async Task Each_bus_at_risk_has_its_true_indices(int number, Method method = Method.Auto)
    {
        Study study = HiddenRiskSystem.Draw(number).Study;
        TrueRisk truth = TrueRisk.Of(study);

        StudyResult result = await study.RunAsync(study.Settings with { Method = method });

        Assert.True(result.Converged);
        Assert.True(result is { Windows: false } or { Years: < 500 });
        Assert.All(result.Buses.Where(bus => truth.BusesAtRisk().Contains(bus.Bus)), bus =>
            Assert.All(truth.Buses[bus.Bus].Misses(bus.Indices), miss => Assert.InRange(miss, -4, 4))
        );
    }

    [Theory]
    [InlineData(Metric.Eens, 49.67), InlineData(Metric.Lole, 11.7)]
    public async Task A_line_that_is_valued_is_drawn_out_too(Metric metric, double elccMw)
    {
        Study study = FaultCases.Load(FaultCases.ThirdLine);

        StudyResult result = await study.RunAsync(study.Settings with { Metric = metric });

        CapacityValue found = result.ElccMw!;
        Assert.True(result.Converged);
        Assert.Equal(elccMw, found.Value, tolerance: found.High - found.Low + 0.05);
    }

    // LOLE jumps by 7 % at 11.7 MW, the margin of one hour of the week, from 2 % under its target.
    [Theory]
    [InlineData(4), LongCheckData(12), LongCheckData(31)]
    public async Task An_interval_takes_in_a_step_of_LOLE(int seed)
    {
        Study study = FaultCases.Load(FaultCases.ThirdLine);

        StudyResult result = await study.RunAsync(study.Settings with { Metric = Metric.Lole, Seed = seed });

        Assert.True(result.Converged);
        Assert.InRange(11.7, result.ElccMw!.Low - 1e-5, result.ElccMw.High + 1e-5);
    }

    [Fact]
    public async Task Auto_passes_over_plain_years_that_the_cap_would_cut_short()
    {
        Study study = FaultCases.Load("one-transformer");

        StudyResult result = await study.RunAsync(new() { MaxYears = 100 });

        Assert.True(result is { Converged: true, Windows: true });
    }

    [Theory]
    [InlineData(Method.Plain), InlineData(Method.ControlVariate)]
    public async Task Years_at_the_true_rates_warn_of_a_way_that_they_cannot_meet_and_allow_for_it(Method method)
    {
        StudyResult result = await FaultCases.Load("two-transformers").RunAsync(new() { Method = method });

        Assert.True(result is { Converged: false, StoppedBy: null });
        Assert.Contains(result.Warnings, text =>
            text.Contains("at City during the outage of L2_1 and L2_2", StringComparison.Ordinal)
        );
        Systems.AssertNear(40.0016, result.Indices.EensMwhPerYear);
        Systems.AssertNear(3.2889, result.Buses.Single(bus => bus.Bus == "City").Indices.EensMwhPerYear);
    }

    [Fact]
    public async Task Distributions_that_may_lack_a_rare_event_say_so_and_allow_for_it()
    {
        StudySettings settings = new() { Diagnose = true, MaxYears = 3000 };

        StudyResult result = await FaultCases.Load("two-transformers").RunAsync(settings);

        Assert.Contains(result.Warnings, text => text.Contains("Their tails may lack it", StringComparison.Ordinal));
        Systems.AssertNear(206, result.Diagnosis!.Severity!.EnergyMwhPerYear.Cvar95);
    }

    [Fact]
    public async Task A_run_learns_a_way_that_its_plan_lacked_and_starts_again()
    {
        Study study = FaultCases.Load("two-transformers");
        StudyContext context = StudyOptions.Of(study).ContextFor(study, new ThreadExecutor(1, CancellationToken.None));
        Grid grid = context.Case.Grid;
        KnownWays[] none = [new(new(grid))];
        YearsJob job = new(context.Simulated, WindowPlanner.Plan(grid, none)) { Analyses = [HeaviestLosses.Analysis] };
        SequentialRun run = new(context, job, new(none, job) { Replan = ways => WindowPlanner.Plan(grid, ways) });

        await run.FinishAsync();

        Assert.Contains("L2_1 L2_2", run.Watch!.Rare.Ways.All.Select(way => way.Needs(grid)));
        Assert.NotSame(job.Plan, run.Job.Plan);
        Systems.AssertNear(40.0016, run.Indices.ToTable().System.EensMwhPerYear);
    }
}
