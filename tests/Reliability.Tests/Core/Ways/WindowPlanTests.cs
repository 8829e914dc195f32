using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Estimation;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling.Windows;
using Reliability.Core.Simulation;
using Reliability.Core.Simulation.Windows;
using Reliability.Core.Ways.Sampling;
using Reliability.Tests.Support;

namespace Reliability.Tests.Core.Ways;

public sealed class WindowPlanTests
{
    /// <summary>
    /// A day that is cut short, maintenance, load uncertainty, and outages both far shorter and far longer than a day.
    /// </summary>
    private static readonly PowerSystem Pocket = Systems.Of(
        [new("A", 40), new("B", 70)],
        [
            new("Main", "A", 90) { Count = 2, Outage = new(3000, 300) },
            new("Local", "B", 30) { Outage = new(400, 20), Maintenance = [new(20, 15)] },
        ],
        [
            new("Brief", "A", "B", 0.1) { RatingMw = 45, Outage = new(300, 0.3) },
            new("Long", "A", "B", 0.1)
            {
                RatingMw = 45,
                Outage = new(400_000, 900),
                Maintenance = [new(48, 6)],
            },
        ],
        [.. Enumerable.Range(0, 60).Select(hour => 0.8 + 0.2 * Math.Cos((hour - 23) * Math.PI / 12))]
    );

    [Fact]
    public async Task Windows_give_every_index_of_every_bus_as_enumeration_does()
    {
        Grid grid = new(Pocket, loadUncertainty: 0.05);
        DcNetwork network = new(grid);
        YearsJob job = new(new(network, seed: 1), WindowPlanner.Plan(grid, [await network.WaysAsync()]));

        SampledIndices indices = new(job, job.Run(0, 150));

        Loss[] expected = Enumeration.Losses(grid, network.NewEvaluator());
        IndexTable table = indices.ToTable();
        foreach ((Loss truth, AdequacyIndices found) in expected.Zip([.. table.Places, table.System]))
        {
            Systems.AssertNear(truth.Hours, found.LoleHoursPerYear);
            Systems.AssertNear(truth.EnergyMwh, found.EensMwhPerYear);
            Systems.AssertNear(truth.Events, found.LolfPerYear);
        }

        Assert.InRange(indices.System.WorstCov, 0, 0.015);
        Systems.AssertNear(1, indices.MeanWeight);
    }

    [Fact]
    public async Task A_system_that_lacks_a_unit_gets_the_same_windows_and_weights()
    {
        Grid whole = new(Pocket);
        DcNetwork without = new(new(Pocket.Without(["Local"])));
        DailyWindows plan = WindowPlanner.Plan(whole, [await without.WaysAsync()]);
        YearsJob ofWhole = new(new(new DcNetwork(whole), seed: 1), plan);
        YearsJob ofLess = new(new(without, seed: 1), plan);

        SampledIndices withUnit = new(ofWhole, ofWhole.Run(0, 40));
        SampledIndices withoutUnit = new(ofLess, ofLess.Run(0, 40));

        Assert.Equal(withUnit.MeanWeight, withoutUnit.MeanWeight);
        Loss truth = Enumeration.Losses(without.Grid, without.NewEvaluator())[^1];
        Systems.AssertNear(truth.EnergyMwh, withoutUnit.System.ToIndices(60).EensMwhPerYear);
    }

    [Fact]
    public void An_anchor_falls_as_its_density_says()
    {
        const int Draws = 40_000;
        WindowCell cell = new(Way: 0, Aim: default, Share: 1) { HoursAtRisk = 0b1001_0000_0110 };
        RandomStream random = new(3);
        double[] anchors =
        [
            .. Enumerable.Range(0, Draws).Select(_ => cell.DrawAnchor(dayHours: 13, hasFailure: false, ref random)),
        ];

        Assert.All([0.5, 1.25, 3, 8.5, 11.75, 13], time =>
            Assert.Equal(cell.ChanceOfAnchorBefore(time, 13), anchors.Average(anchor => anchor < time ? 1.0 : 0), 0.01)
        );
        Assert.Equal(1, Enumerable.Range(0, 13).Sum(hour => cell.DensityOfAnchor(hour + 0.5, 13)), 1e-12);
    }
}
