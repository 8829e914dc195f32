using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Analyses;

public sealed class DiagnosisTests
{
    private static readonly OutageModel Often = new(60, 6);

    /// <summary>Meshed and not coherent, with no ties between capacities, ratings and loads, so that every derivative exists.</summary>
    private static readonly PowerSystem Mesh = Systems.Of(
        [new("A", 0), new("B", 31.3), new("C", 97.1)],
        [
            new("G1", "A", 71.7) { Outage = Often },
            new("G2", "A", 66.2) { Outage = new(90, 12) },
            new("G3", "C", 24.9) { Outage = Often },
        ],
        [
            new("AB", "A", "B", 0.1) { RatingMw = 83.3, Outage = Often },
            new("BC", "B", "C", 0.13) { RatingMw = 151, Outage = Often },
            new("AC", "A", "C", 0.11) { RatingMw = 41.9, Outage = new(20, 10) },
        ],
        [.. Enumerable.Range(0, 48).Select(hour => 0.7 + 0.3 * Math.Cos(hour * Math.PI / 12))]
    );

    // MW; then the derivatives of LOLP, EPNS and LOLF by unavailability, of LOLF by repair rate, and of EPNS by capacity, by convolution.
    private static readonly double[][] AtPeak =
    [
        [400, 0.331148, 73.7192, 57.9799, -0.0651027, -0.03946],
        [350, 0.259674, 68.2699, 48.8945, -0.0203064, -0.05870],
        [197, 0.201898, 30.2209, 42.8869, -0.0015325, -0.07076],
        [155, 0.110085, 19.5688, 39.5593, -0.0025330, -0.07697],
        [100, 0.048673, 11.1949, 17.1247, -0.0018065, -0.07933],
        [76, 0.041721, 8.2948, 15.5506, -0.0005573, -0.08207],
    ];

    [Theory]
    [InlineData(Method.CrossEntropy), LongCheckData(Method.StateSampling)]
    public async Task Sensitivities_equal_the_exact_copper_plate_derivatives(Method method)
    {
        Study study = Systems.Named(
            "rts79",
            new()
            {
                Method = method,
                Network = NetworkModel.CopperPlate,
                LoadShape = LoadShape.ConstantPeak,
                Sensitivities = true,
                Years = 100,
            }
        );

        IReadOnlyList<Sensitivity> found = (await study.RunAsync()).Sensitivities!;

        Assert.Equal(["G22", "G23", "G32"], found.Take(3).Select(row => row.Component).Order());
        foreach (double[] exact in AtPeak)
        {
            Sensitivity row = found.Single(row =>
                row.Component == study.System.Generators.First(unit => unit.CapacityMw == exact[0]).Id
            );

            // The exact frequencies are per 8760 hours, and this year has 8736.
            double[] expected = [exact[1], exact[2], exact[3] * 8736 / 8760, exact[4] * 8736 / 8760, exact[5]];
            Assert.All(
                expected.Zip([
                    row.LolpPerUnavailability,
                    row.EpnsMwPerUnavailability,
                    row.LolfPerUnavailability,
                    row.LolfPerRepairRate,
                    row.EpnsMwPerCapacityMw,
                ]),
                pair => Systems.AssertNear(pair.First, pair.Second!)
            );
            Assert.InRange(row.EpnsMwPerUnavailability!.Cov, 0, 0.2);
        }
    }

    [Theory]
    [InlineData(Method.Plain), InlineData(Method.CrossEntropy), InlineData(Method.StateSampling)]
    public async Task With_a_network_every_sensitivity_equals_a_finite_difference_of_the_exact_indices(Method method)
    {
        StudyResult result = await Mesh.RunAsync(
            new()
            {
                Method = method,
                Sensitivities = true,
                Years = method == Method.StateSampling ? 1500 : 15_000,
            }
        );

        foreach (Sensitivity row in result.Sensitivities!)
        {
            Check(
                step =>
                    WithOutage(row, old => OutageModel.FromUnavailability(old.Unavailability + step, old.MttrHours)),
                row.LolpPerUnavailability,
                row.EpnsMwPerUnavailability,
                row.LolfPerUnavailability
            );
            Check(
                step => WithOutage(row, old => old with { MttfHours = 8760 / (8760 / old.MttfHours + step) }),
                row.LolpPerFailureRate,
                row.EpnsMwPerFailureRate,
                row.LolfPerFailureRate
            );
            Check(
                step => WithOutage(row, old => old with { MttrHours = 8760 / (8760 / old.MttrHours + step) }),
                row.LolpPerRepairRate,
                row.EpnsMwPerRepairRate,
                row.LolfPerRepairRate
            );
            Check(
                step =>
                    Change(
                        row,
                        unit => unit with { CapacityMw = unit.CapacityMw + step },
                        branch => branch with { RatingMw = branch.RatingMw + step }
                    ),
                null,
                row.EpnsMwPerCapacityMw ?? row.EpnsMwPerRatingMw,
                null
            );
        }
        Assert.Equal(2, result.LoadSensitivities!.Count);
        foreach (LoadSensitivity row in result.LoadSensitivities)
            Check(
                step =>
                    Mesh with
                    {
                        Buses =
                        [
                            .. Mesh.Buses.Select(bus =>
                                bus.Id == row.Bus ? bus with { PeakLoadMw = bus.PeakLoadMw + step } : bus
                            ),
                        ],
                    },
                null,
                row.EpnsMwPerLoadMw,
                null
            );

        static PowerSystem WithOutage(Sensitivity row, Func<OutageModel, OutageModel> change) =>
            Change(
                row,
                unit => unit with { Outage = change(unit.Outage!) },
                branch => branch with { Outage = change(branch.Outage!) }
            );

        static PowerSystem Change(Sensitivity row, Func<Generator, Generator> ofUnit, Func<Branch, Branch> ofBranch) =>
            Mesh with
            {
                Generators = [.. Mesh.Generators.Select(unit => unit.Id == row.Component ? ofUnit(unit) : unit)],
                Branches = [.. Mesh.Branches.Select(branch => branch.Id == row.Component ? ofBranch(branch) : branch)],
            };

        static void Check(Func<double, PowerSystem> changed, Estimate? lolp, Estimate? epns, Estimate? lolf)
        {
            Loss slope = (Exact(changed(1e-4)) - Exact(changed(-1e-4))) * (1 / 2e-4);
            foreach (
                (double expected, Estimate? found) in new[]
                {
                    (slope.Hours / 48, lolp),
                    (slope.EnergyMwh / 48, epns),
                    (slope.Events, lolf),
                }.Where(pair => pair.Item2 is not null)
            )
                Assert.Equal(expected, found!.Value, 4 * found.StandardError + 1e-9);
        }
    }

    [Theory]
    [
        InlineData(Method.Plain, NetworkModel.Dc),
        InlineData(Method.CrossEntropy, NetworkModel.Dc),
        InlineData(Method.ControlVariate, NetworkModel.Dc)
    ]
    [InlineData(Method.StateSampling, NetworkModel.Dc), InlineData(Method.Exact, NetworkModel.CopperPlate)]
    public async Task Causes_months_hours_and_buses_each_add_up_to_the_system(Method method, NetworkModel network)
    {
        StudyResult result = await Systems
            .Named(
                "rts79",
                new()
                {
                    Method = method,
                    Network = network,
                    Cov = 0.05,
                    ValueOfLostLoad = 9000,
                }
            )
            .RunAsync();

        (Diagnosis diagnosis, double eens) = (result.Diagnosis!, result.Indices.EensMwhPerYear.Value);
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
        Diagnosis diagnosis = (
            await Systems
                .Named(
                    "rts79",
                    new()
                    {
                        LoadScale = 0.6,
                        Cov = 0.1,
                        MaxYears = 2000,
                        Diagnose = true,
                    }
                )
                .RunAsync()
        ).Diagnosis!;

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

    // Every day has a loss of 2 h at up to 30 MW behind the line; on the last it runs on for 3 h more, with the unit short too.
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

        Diagnosis diagnosis = (
            await system.RunAsync(
                new()
                {
                    Method = Method.Plain,
                    Diagnose = true,
                    DamageFunction = "1:10,3:20",
                }
            )
        ).Diagnosis!;

        Severity severity = diagnosis.Severity!;
        Assert.Equal([0, 120, 150], diagnosis.ByCause.Select(cause => Math.Round(cause.EensMwhPerYear.Value, 6)));
        Assert.Equal(
            ("L", 270),
            (
                diagnosis.BindingBranches!.Single().Name,
                Math.Round(diagnosis.BindingBranches![0].EensMwhPerYear.Value, 6)
            )
        );
        Assert.Empty(diagnosis.OutageSets!.Single().Out);
        Assert.Equal(
            [3, 9, 3, 5, 50],
            new[]
            {
                severity.LossDaysPerYear,
                severity.HoursPerYear.P99,
                severity.EventHours!.Mean,
                severity.EventHours.P95,
                severity.EventDepthMw!.Cvar95,
            }.Select(one => Math.Round(one.Value, 6))
        );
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

    // B can import only 20 MW, so it loses its first tier and part of its second. A is 10 MW short, within its first tier.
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

    private static Loss Exact(PowerSystem system)
    {
        Grid grid = new(system);
        return Enumeration.Losses(grid, new DcEvaluator(new(grid)))[^1];
    }
}
