using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Analyses;

public sealed class SensitivityTests
{
    private static readonly OutageModel Often = new(60, 6);

    /// <summary>
    /// Meshed and not coherent, with no ties between capacities, ratings and loads, so that every derivative exists.
    /// </summary>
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

    // MW; then the derivatives of LOLP, EPNS and LOLF by unavailability, of LOLF by repair rate, and of EPNS by
    // capacity, by convolution.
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
        StudySettings settings = new()
        {
            Method = method,
            Network = NetworkModel.CopperPlate,
            LoadShape = LoadShape.ConstantPeak,
            Sensitivities = true,
            Years = 100,
        };

        Study study = Systems.Named("rts79", settings);

        IReadOnlyList<Sensitivity> found = (await study.RunAsync()).Sensitivities!;

        Assert.Equal(["G22", "G23", "G32"], found.Take(3).Select(row => row.Component).Order());
        foreach (double[] exact in AtPeak)
        {
            string id = study.System.Generators.First(unit => unit.CapacityMw == exact[0]).Id;
            Sensitivity row = found.Single(row => row.Component == id);

            // The exact frequencies are per 8760 hours, and this year has 8736.
            Systems.AssertNear(exact[1], row.LolpPerUnavailability!);
            Systems.AssertNear(exact[2], row.EpnsMwPerUnavailability!);
            Systems.AssertNear(exact[3] * 8736 / 8760, row.LolfPerUnavailability!);
            Systems.AssertNear(exact[4] * 8736 / 8760, row.LolfPerRepairRate!);
            Systems.AssertNear(exact[5], row.EpnsMwPerCapacityMw!);
            Assert.InRange(row.EpnsMwPerUnavailability!.Cov, 0, 0.2);
        }
    }

    [Theory]
    [InlineData(Method.Plain), InlineData(Method.CrossEntropy), InlineData(Method.StateSampling)]
    public async Task With_a_network_every_sensitivity_equals_a_finite_difference_of_the_exact_indices(Method method)
    {
        StudySettings settings = new()
        {
            Method = method,
            Sensitivities = true,
            Years = method == Method.StateSampling ? 1500 : 15_000,
        };

        StudyResult result = await Mesh.RunAsync(settings);

        Assert.All(result.Sensitivities!, AssertComponentSlopes);
        Assert.Equal(2, result.LoadSensitivities!.Count);
        foreach (LoadSensitivity row in result.LoadSensitivities)
            AssertSlopes(step => WithMoreLoad(row.Bus, step), null, row.EpnsMwPerLoadMw, null);
    }

    private static void AssertComponentSlopes(Sensitivity row)
    {
        AssertSlopes(
            WithUnavailability,
            row.LolpPerUnavailability,
            row.EpnsMwPerUnavailability,
            row.LolfPerUnavailability
        );
        AssertSlopes(WithFailureRate, row.LolpPerFailureRate, row.EpnsMwPerFailureRate, row.LolfPerFailureRate);
        AssertSlopes(WithRepairRate, row.LolpPerRepairRate, row.EpnsMwPerRepairRate, row.LolfPerRepairRate);
        AssertSlopes(WithSize, null, row.EpnsMwPerCapacityMw ?? row.EpnsMwPerRatingMw, null);

        PowerSystem WithUnavailability(double step) =>
            WithOutage(old => OutageModel.FromUnavailability(old.Unavailability + step, old.MttrHours));

        PowerSystem WithFailureRate(double step) =>
            WithOutage(old => old with { MttfHours = 8760 / (8760 / old.MttfHours + step) });

        PowerSystem WithRepairRate(double step) =>
            WithOutage(old => old with { MttrHours = 8760 / (8760 / old.MttrHours + step) });

        PowerSystem WithSize(double step) =>
            Change(
                unit => unit with { CapacityMw = unit.CapacityMw + step },
                branch => branch with { RatingMw = branch.RatingMw + step }
            );

        PowerSystem WithOutage(Func<OutageModel, OutageModel> change) =>
            Change(
                unit => unit with { Outage = change(unit.Outage!) },
                branch => branch with { Outage = change(branch.Outage!) }
            );

        PowerSystem Change(Func<Generator, Generator> ofUnit, Func<Branch, Branch> ofBranch) =>
            Mesh with
            {
                Generators = [.. Mesh.Generators.Select(unit => unit.Id == row.Component ? ofUnit(unit) : unit)],
                Branches = [.. Mesh.Branches.Select(branch => branch.Id == row.Component ? ofBranch(branch) : branch)],
            };
    }

    private static PowerSystem WithMoreLoad(string id, double mw) =>
        Mesh with
        {
            Buses = [.. Mesh.Buses.Select(bus => bus.Id == id ? bus with { PeakLoadMw = bus.PeakLoadMw + mw } : bus)],
        };

    /// <summary>Holds each derivative that is given to a central difference of the exact indices.</summary>
    private static void AssertSlopes(Func<double, PowerSystem> changed, Estimate? lolp, Estimate? epns, Estimate? lolf)
    {
        Loss slope = (Exact(changed(1e-4)) - Exact(changed(-1e-4))) * (1 / 2e-4);
        AssertSlope(slope.Hours / 48, lolp);
        AssertSlope(slope.EnergyMwh / 48, epns);
        AssertSlope(slope.Events, lolf);

        static void AssertSlope(double expected, Estimate? found)
        {
            if (found is not null)
                Assert.Equal(expected, found.Value, 4 * found.StandardError + 1e-9);
        }
    }

    private static Loss Exact(PowerSystem system)
    {
        Grid grid = new(system);
        return Enumeration.Losses(grid, new DcEvaluator(new(grid)))[^1];
    }
}
