using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Analyses;

public sealed class DiagnosisTests
{
    [Theory]
    [
        InlineData(Method.Plain, NetworkModel.Dc),
        InlineData(Method.CrossEntropy, NetworkModel.Dc),
        InlineData(Method.ControlVariate, NetworkModel.Dc)
    ]
    [InlineData(Method.StateSampling, NetworkModel.Dc), InlineData(Method.Exact, NetworkModel.CopperPlate)]
    public async Task Causes_months_hours_and_buses_each_add_up_to_the_system(Method method, NetworkModel network)
    {
        StudySettings settings = new()
        {
            Method = method,
            Network = network,
            Cov = 0.05,
            ValueOfLostLoad = 9000,
        };

        StudyResult result = await Systems.Named("rts79", settings).RunAsync();

        Diagnosis diagnosis = result.Diagnosis!;
        double eens = result.Indices.EensMwhPerYear.Value;
        Assert.All([diagnosis.ByCause, diagnosis.ByMonth, diagnosis.ByHour], parts =>
        {
            Assert.Equal(eens, parts.Sum(part => part.EensMwhPerYear.Value), 1e-9 * eens);
            Assert.Equal(result.Indices.LoleHoursPerYear.Value, parts.Sum(part => part.LoleHoursPerYear.Value), 1e-9);
        });
        Assert.Equal(
            eens,
            diagnosis.EensByMonthAndHour.SelectMany(month => month).Sum(cell => cell.Value),
            1e-9 * eens
        );
        Assert.Equal(eens, result.Buses.Sum(bus => bus.Indices.EensMwhPerYear.Value), 1e-7 * eens);
        Assert.Equal("12", diagnosis.ByMonth.MaxBy(month => month.EensMwhPerYear.Value)!.Name);
        Assert.Equal(eens / 15_297_075 * 1e6, diagnosis.NormalisedEensPpm.Value, 1e-4);
        Assert.Equal(9000 * eens, diagnosis.CostPerYear!.Value, 1e-3);
    }

    [Fact, LongCheck]
    public async Task At_low_load_the_blame_falls_on_the_pairs_of_lines_that_cut_off_a_bus()
    {
        StudySettings settings = new()
        {
            LoadScale = 0.6,
            Cov = 0.1,
            MaxYears = 2000,
            Diagnose = true,
        };

        Diagnosis diagnosis = (await Systems.Named("rts79", settings).RunAsync()).Diagnosis!;

        Assert.Equal(
            [
                ["L10", "L5"],
                ["L19", "L23"],
            ],
            diagnosis.OutageSets!.Take(2).Select(set => set.Out)
        );
        Assert.InRange(
            diagnosis.ByCause[1].EensMwhPerYear.Value / diagnosis.ByCause.Sum(cause => cause.EensMwhPerYear.Value),
            0.97,
            1
        );
    }

    // Every day has a loss of 2 h at up to 30 MW behind the line; on the last it runs on for 3 h more, with the unit
    // short too.
    [Fact]
    public async Task Days_events_costs_causes_and_binding_branches_of_a_system_that_never_fails()
    {
        double[] day = [50, 90, 110, .. Enumerable.Repeat(50.0, 21)];
        PowerSystem system = Systems.Of(
            [new("A", 0), new("B", 1)],
            [new("G", "A", 120)],
            [new("L", "A", "B", 0.1) { RatingMw = 80 }],
            [.. day, .. day, .. day[..3], 130, 130, 130, 50]
        );
        StudySettings settings = new()
        {
            Method = Method.Plain,
            Diagnose = true,
            DamageFunction = "1:10,3:20",
        };

        Diagnosis diagnosis = (await system.RunAsync(settings)).Diagnosis!;

        Severity severity = diagnosis.Severity!;
        Assert.Equal([0, 120, 150], diagnosis.ByCause.Select(cause => Math.Round(cause.EensMwhPerYear.Value, 6)));
        RiskPart binding = diagnosis.BindingBranches!.Single();
        Assert.Equal(("L", 270), (binding.Name, Math.Round(binding.EensMwhPerYear.Value, 6)));
        Assert.Empty(diagnosis.OutageSets!.Single().Out);
        Estimate[] found =
        [
            severity.LossDaysPerYear,
            severity.HoursPerYear.P99,
            severity.EventHours!.Mean,
            severity.EventHours.P95,
            severity.EventDepthMw!.Cvar95,
        ];
        Assert.Equal([3, 9, 3, 5, 50], found.Select(one => Math.Round(one.Value, 6)));
        Assert.Equal(2 * 15 * 20 + 30 * 190.0 / 5, severity.DamagePerYear!.Mean.Value, 1e-6);
    }

    // Of three units, with 60 MW needing two: all up is healthy, one down is marginal, and more is at risk.
    [Fact]
    public async Task Well_being_and_the_tail_of_a_distribution_follow_the_binomial()
    {
        PowerSystem system = Systems.Of([new("A", 60)], [new("G", "A", 40) { Count = 3, Outage = new(8e6, 2e6) }], []);

        Diagnosis diagnosis = (await system.RunAsync(new() { Diagnose = true })).Diagnosis!;

        Systems.AssertNear(0.512, diagnosis.WellBeing!.Healthy);
        Systems.AssertNear(0.384, diagnosis.WellBeing.Marginal);
        Systems.AssertNear(0.104, diagnosis.WellBeing.AtRisk);
        Assert.Equal(20, diagnosis.Severity!.EnergyMwhPerYear.P95.Value, 1e-6);
        Systems.AssertNear((0.008 * 60 + 0.042 * 20) / 0.05, diagnosis.Severity.EnergyMwhPerYear.Cvar95);
    }

    // B can import only 20 MW, so it loses its first tier and part of its second. A is 10 MW short, within its first
    // tier.
    [Theory]
    [InlineData(NetworkModel.Dc, 10, 80, 35, 55), InlineData(NetworkModel.CopperPlate, 45, 45, 50, 40)]
    public async Task Lower_tiers_of_every_bus_are_shed_first(
        NetworkModel network,
        double atA,
        double atB,
        double firstTier,
        double secondTier
    )
    {
        PowerSystem system = Systems.Of(
            [new("A", 100), new("B", 100)],
            [new("G", "A", 110)],
            [new("L", "A", "B", 0.1) { RatingMw = 20 }]
        );

        StudyResult result = await system.RunAsync(new() { Network = network, LoadTiers = "0.25,0.75" });

        Assert.Equal(90, result.Indices.EpnsMw.Value, 1e-6);
        Assert.Equal(
            [atA, atB, firstTier, secondTier],
            result
                .Buses.Select(bus => bus.Indices)
                .Concat(result.Tiers!.Select(tier => tier.Indices))
                .Select(one => Math.Round(one.EpnsMw.Value, 6))
        );
    }
}
