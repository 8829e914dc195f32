using System.Text.Json;
using Reliability.Core.Dispatch.Ac;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Tests.Support;
using static Reliability.Tests.Support.AcSystems;

namespace Reliability.Tests.Studies.Networks.Ac;

/// <summary>
/// Whole AC studies. Those of the small system, in which an outage can help, are held to every state of every hour.
/// </summary>
public sealed class AcStudyTests
{
    private static readonly Grid Grid = new(Small);
    private static readonly Lazy<Loss[]> Exact = new(() => Enumeration.Losses(Grid, Evaluator(Grid)));

    [Theory]
    [
        InlineData(Method.Plain, 20_000),
        InlineData(Method.ControlVariate, 20_000),
        InlineData(Method.CrossEntropy, 20_000),
        InlineData(Method.Auto, 20_000)
    ]
    [InlineData(Method.StateSampling, 200)]
    public async Task Every_method_agrees_with_enumeration(Method method, int years)
    {
        StudySettings settings = new()
        {
            Network = NetworkModel.Ac,
            Method = method,
            Years = years,
        };

        Enumeration.AssertAgrees(Grid, Exact.Value, await Small.RunAsync(settings));
    }

    [Fact]
    public async Task So_does_the_linearised_model()
    {
        StudySettings settings = new()
        {
            Network = NetworkModel.LinearAc,
            Method = Method.StateSampling,
            CrossEntropy = false,
            Years = 200,
        };
        Loss[] exact = Enumeration.Losses(Grid, Evaluator(Grid, AcModel.Linearised));

        Enumeration.AssertAgrees(Grid, exact, await Small.RunAsync(settings));
    }

    [Fact]
    public async Task State_sampling_holds_maintenance_derates_and_load_uncertainty()
    {
        PowerSystem system = Small with
        {
            Generators = Small
                .Generators.SetItem(1, Small.Generators[1] with { Derates = [new(25, 0.1, 5)] })
                .SetItem(2, Small.Generators[2] with { Maintenance = [new(1, 1)] }),
            Branches = Small.Branches.SetItem(3, Small.Branches[3] with { Outage = null, Maintenance = [new(2, 1)] }),
        };
        Grid grid = new(system, 0.05);
        StudySettings settings = new()
        {
            Network = NetworkModel.Ac,
            Method = Method.StateSampling,
            LoadUncertainty = 0.05,
            Years = 300,
        };

        StudyResult result = await system.RunAsync(settings);

        Enumeration.AssertAgrees(grid, Enumeration.Losses(grid, Evaluator(grid)), result);
    }

    [Fact]
    public async Task Threads_change_no_digit()
    {
        StudySettings settings = new()
        {
            Network = NetworkModel.Ac,
            Method = Method.CrossEntropy,
            Years = 300,
            Sensitivities = true,
        };

        StudyResult one = await Small.RunAsync(settings with { Threads = 1 });
        StudyResult many = await Small.RunAsync(settings with { Threads = 7 });

        Assert.Equal(JsonSerializer.Serialize(one), JsonSerializer.Serialize(many));
    }

    [Fact]
    public async Task The_time_with_no_solution_is_counted_and_warned_of()
    {
        double u = Small.Branches[1].Outage!.Unavailability;

        // With a condenser for the cable L4, only the loss of L2 leaves no solution, and that in every hour.
        PowerSystem system = Small.WithBus("D", bus => bus with { Support = new(-80, 0) });
        StudySettings settings = new()
        {
            Network = NetworkModel.Ac,
            Method = Method.StateSampling,
            CrossEntropy = false,
            Years = 200,
        };

        StudyResult result = await system.RunAsync(settings);

        UnsolvableStates found = result.Ac!.Unsolvable;
        Assert.Equal("C", found.Buses[0].Name);
        Systems.AssertNear(3 * u, found.LoleHoursPerYear);
        Assert.True(found.Count > 0 && found.EensMwhPerYear.Value >= 0.35 * 40 * found.LoleHoursPerYear.Value);
        Assert.True(
            result.Ac.Limits.Single(row => row is { Bus: "C", Limit: AcLimit.MinVoltage }).LoleHoursPerYear.Value
                >= 0.999 * found.LoleHoursPerYear.Value
        );
        Assert.Equal(0, found.UnconvergedEensMwhPerYear.Value);
        Assert.Contains(result.Warnings, warning =>
            warning.Contains("there is no AC solution", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task A_system_that_sheds_load_when_intact_is_warned_of()
    {
        StudyResult result = await Systems
            .Of([Bus("A", 100, 50)], [Unit("G", "A", 200, 0, 20)], [])
            .RunAsync(new() { Network = NetworkModel.Ac, Years = 2 });

        Assert.Equal(60, result.Indices.EpnsMw.Value, 1e-4);
        Assert.Contains(result.Warnings, warning => warning.Contains("already shed 60 MW", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_search_of_all_states_gives_the_exact_indices_and_names_those_with_no_solution()
    {
        Study study = new("test", Small)
        {
            Settings = new() { Kind = StudyKind.CriticalStates, Network = NetworkModel.Ac },
        };

        var result = (CriticalStatesResult)
            await StudyRunner.RunAnyAsync(study, null, TestContext.Current.CancellationToken);

        Assert.Equal(Exact.Value[^1].EnergyMwh, result.EensMwhPerYear.Low, 1e-6);
        Assert.Equal(Exact.Value[^1].Hours, result.LoleHoursPerYear.Low, 1e-9);
        Assert.Contains(result.Warnings, warning =>
            warning.EndsWith("The likeliest has G1 out.", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task An_emission_cap_limits_a_plant_as_a_smaller_unit_would()
    {
        PowerSystem capped = Small with
        {
            Generators = Small.Generators.SetItem(0, Small.Generators[0] with { Emissions = [new("CO2", 100, 100)] }),
            EmissionCaps = [new("G1", "CO2", 60)],
        };
        Generator smallerUnit = Small.Generators[0] with { CapacityMw = 60 };
        Grid smaller = new(Small with { Generators = Small.Generators.SetItem(0, smallerUnit) });
        StudySettings settings = new()
        {
            Network = NetworkModel.Ac,
            Method = Method.ControlVariate,
            Years = 20_000,
        };

        StudyResult result = await capped.RunAsync(settings);

        Enumeration.AssertAgrees(smaller, Enumeration.Losses(smaller, Evaluator(smaller)), result);
    }

    [Fact]
    public async Task The_load_that_a_unit_carries_restores_the_exact_index()
    {
        StudySettings settings = new()
        {
            Network = NetworkModel.Ac,
            Measure = Measure.Elcc,
            Firm = "B:10",
            Metric = Metric.Eens,
            Growth = Growth.Peak,
            Years = 50,
        };

        StudyResult result = await Small.RunAsync(settings);

        double mw = result.ElccMw!.Value;
        double error = 2 * (result.ElccMw.High - mw);
        Assert.InRange(error, 0, 3);
        Assert.InRange(Exact.Value[^1].EnergyMwh, Eens(mw - error), Eens(mw + error));

        static double Eens(double addedMw) => ExactEnergyMwh(Small.ScaleLoad(1 + addedMw / 130).AddFirm(10, "B"));
    }

    // Fukutome's seven runs lie between 17.0 and 17.6 MW, each to 1 %.
    [Fact, LongCheck]
    public async Task Rts_79_at_its_peak_gives_fukutomes_epns_and_his_worst_buses()
    {
        StudySettings settings = new()
        {
            Network = NetworkModel.Ac,
            LoadShape = LoadShape.ConstantPeak,
            Rating = BranchRating.LongTerm,
            MinVoltage = 0.9,
            MaxVoltage = 1.1,
            Cov = 0.01,
        };

        StudyResult result = await Systems.Named("rts79", settings).RunAsync();

        Assert.True(result.Converged);
        Assert.InRange(result.Indices.EpnsMw.Value, 17.0, 17.6);
        Assert.Equal(
            ["6", "3"],
            result.Buses.OrderByDescending(bus => bus.Indices.EpnsMw.Value).Take(2).Select(bus => bus.Bus)
        );
        Assert.Equal(result.Indices.EpnsMw.Value, result.Buses.Sum(bus => bus.Indices.EpnsMw.Value), 1e-6);
    }
}
