using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Core.Model;

public sealed class EmissionTests
{
    /// <summary>
    /// Two units of one plant: the first emits 1 t/MWh up to 60 MW and 3 beyond, the second 2 throughout and some SO2.
    /// </summary>
    private static readonly PowerSystem Plant = Systems.Of(
        [new("A", 0), new("B", 171)],
        [
            new("G1", "A", 100)
            {
                Plant = "P",
                Outage = new(60, 6),
                Emissions = [new("CO2", 60, 60), new("CO2", 100, 180)],
            },
            new("G2", "A", 80)
            {
                Plant = "P",
                Outage = new(60, 9),
                Emissions = [new("CO2", 80, 160), new("SO2", 80, 0.008)],
            },
            new("G3", "B", 40) { Outage = new(60, 6) },
        ],
        [new("L", "A", "B", 0.1) { RatingMw = 151, Outage = new(500, 5) }],
        1,
        0.83,
        0.61
    );

    [Theory]
    [
        InlineData(1000, 1, 180),
        InlineData(100, 1, 60 + 20),
        InlineData(250, 1, 60 + 80 + 10),
        InlineData(250, 0.005, 60 + 50 + 30),
        InlineData(0, 1, 0)
    ]
    public void A_plant_runs_its_cleanest_pieces_first(double co2, double so2, double expectedMw) =>
        Assert.Equal(expectedMw, new SystemState(new(Capped(co2, so2))).PlantOutputs[0].Mw, 1e-9);

    [Fact]
    public void Units_of_a_capped_plant_are_alike_only_if_they_emit_alike()
    {
        Generator clean = Plant.Generators[0];
        Generator dirty = clean with { Id = "G2", Emissions = [new("CO2", 100, 300)] };
        Grid grid = new(Capped(co2: 250, so2: 1) with { Generators = [clean, dirty, clean with { Id = "G3" }] });

        Assert.NotEqual(grid.Likeness(0), grid.Likeness(1));
        Assert.Equal(grid.Likeness(0), grid.Likeness(2));
    }

    // Each unit emits 50 an hour just by running, and 1 for each MW. Two give 60 MW within the cap, but one gives 100.
    [Fact]
    public void A_unit_is_left_off_if_its_idling_costs_more_than_it_adds()
    {
        Generator twins = new("G", "A", 100) { Count = 2, Emissions = [new("NOx", 0, 50), new("NOx", 100, 150)] };
        PowerSystem system = Systems.Of([new("A", 1)], [twins], []) with { EmissionCaps = [new("G", "NOx", 160)] };

        Assert.Equal(100, new SystemState(new(system)).FirmMw, 1e-9);
    }

    [Theory]
    [InlineData(Method.Plain), InlineData(Method.CrossEntropy), InlineData(Method.ControlVariate)]
    public async Task The_fast_path_honours_the_caps_and_their_sensitivities_equal_finite_differences(Method method)
    {
        PowerSystem system = Capped(233, 0.0067);
        Grid grid = new(system);
        StudySettings settings = new()
        {
            Method = method,
            Sensitivities = true,
            Years = 40_000,
        };

        StudyResult result = await system.RunAsync(settings);

        Enumeration.AssertAgrees(grid, Enumeration.Losses(grid, new GlopEvaluator(grid)), result);
        Systems.AssertNear(
            (Epns(233.01, 0.0067) - Epns(232.99, 0.0067)) / 0.02,
            result.CapSensitivities!.Single(cap => cap.Pollutant == "CO2").EpnsMwPerCap
        );
        Systems.AssertNear(
            (Epns(233, 0.006701) - Epns(233, 0.006699)) / 2e-6,
            result.CapSensitivities!.Single(cap => cap.Pollutant == "SO2").EpnsMwPerCap
        );
        Assert.All(result.CapSensitivities!, cap =>
            Assert.True(cap.EpnsMwPerCap.Value < -10 * cap.EpnsMwPerCap.StandardError)
        );

        static double Epns(double co2, double so2)
        {
            Grid changed = new(Capped(co2, so2));
            return Enumeration.Losses(changed, new GlopEvaluator(changed))[^1].EnergyMwh / 3;
        }
    }

    // Ben-Idris's Table 7.1. His figures are themselves sampled, to about 1 %; the copper-plate pair is exact.
    [Theory]
    [
        LongCheckData(1, NetworkModel.Dc, 0.08496, 14.76607, 0.01),
        InlineData(0.95, NetworkModel.Dc, 0.14093, 26.49218, 0.01),
        InlineData(0.95, NetworkModel.CopperPlate, 0.141415, 26.5626, 0)
    ]
    public async Task Cutting_the_allowances_of_rts_79_gives_the_published_indices(
        double allowance,
        NetworkModel network,
        double lolp,
        double epnsMw,
        double publishedCov
    )
    {
        PowerSystem rts = StudyFile.Load(Repository.Sample("emissions")).System;
        rts = rts with
        {
            EmissionCaps = [.. rts.EmissionCaps.Select(cap => cap with { PerHour = cap.PerHour * allowance / 0.95 })],
        };
        StudySettings settings = new()
        {
            Network = network,
            LoadShape = LoadShape.ConstantPeak,
            Cov = 0.007,
        };

        AdequacyIndices found = (await rts.RunAsync(settings)).Indices;

        Assert.Equal(lolp, found.Lolp.Value, 4 * double.Hypot(found.Lolp.StandardError, publishedCov * lolp));
        Assert.Equal(epnsMw, found.EpnsMw.Value, 4 * double.Hypot(found.EpnsMw.StandardError, publishedCov * epnsMw));
    }

    private static PowerSystem Capped(double co2, double so2) =>
        Plant with
        {
            EmissionCaps = [new("P", "CO2", co2), new("P", "SO2", so2)],
        };
}
