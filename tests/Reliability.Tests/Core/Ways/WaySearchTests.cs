using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Core.Ways;
using Reliability.Core.Ways.Search;
using Reliability.Studies.Running;
using Reliability.Tests.Support;
using Reliability.Tests.Support.HiddenRisk;

namespace Reliability.Tests.Core.Ways;

public sealed class WaySearchTests
{
    private static readonly OutageModel Seldom = new(99_990, 10);

    [Fact]
    public async Task The_buses_of_the_test_system_that_hang_on_two_lines_are_its_gravest_ways_at_low_load()
    {
        KnownWays ways = await Systems.Named("rts79", new() { LoadScale = 0.6 }).Scaled().WaysAsync();

        Assert.Equal(
            ["L10 L5", "L19 L23", "L3 L9", "L4 L8"],
            ways.All.Take(4).Select(way => way.Needs(ways.Grid)).Order(StringComparer.Ordinal)
        );
        Assert.Equal(ReferenceCase.Named("rts79-1710").Eens.Value, ways.Risk.EnergyMwh, tolerance: 0.05);
    }

    // Bus B's two units serve it alone, unless one is out too.
    [Fact]
    public async Task A_line_that_matters_only_while_a_local_unit_is_out_has_its_exact_risk()
    {
        PowerSystem system = Systems.Of(
            [new("A", 0), new("B", 80)],
            [new("Far", "A", 500), new("Near", "B", 55) { Count = 2, Outage = new(90, 10) }],
            [new("L", "A", "B", 0.1) { Outage = new(999, 1) }]
        );

        ScoredWay way = Assert.Single((await system.WaysAsync()).All);

        Assert.Equal(0.001 * 0.19, way.Risk.Hours, 1e-12);
        Assert.Equal(0.001 * (0.18 * 25 + 0.01 * 80), way.Risk.EnergyMwh, 1e-12);
    }

    // The three lines could carry the load with any one out. But without one strong line the weak one takes half of the
    // flow, which is more than its rating as soon as the local unit is out as well.
    [Fact]
    public async Task A_limit_that_only_Kirchhoffs_law_sets_is_found_by_a_power_flow_and_by_no_cut()
    {
        PowerSystem system = Systems.Of(
            [new("A", 0), new("B", 100)],
            [new("Far", "A", 500), new("Near", "B", 30) { Outage = new(990, 10) }],
            [
                new("Strong1", "A", "B", 0.1) { RatingMw = 200, Outage = Seldom },
                new("Strong2", "A", "B", 0.1) { RatingMw = 200, Outage = Seldom },
                new("Weak", "A", "B", 0.1) { RatingMw = 40 },
            ]
        );

        KnownWays byCuts = await system.WaysAsync(onlyPockets: true);
        KnownWays ways = await system.WaysAsync();

        Assert.Equal(["Strong1 Strong2"], byCuts.All.Select(way => way.Needs(byCuts.Grid)));
        ScoredWay found = ways.All.Single(way => way.Needs(ways.Grid) == "Strong1");
        Assert.Equal(1e-4 * 0.01 * 20, found.Risk.EnergyMwh, 1e-12);
    }

    [Fact]
    public async Task What_was_not_tried_is_bounded_by_its_chance()
    {
        PowerSystem system = Systems.Named("rts79").System;
        double[] chances = [.. system.Branches.Select(branch => branch.Outage!.Unavailability)];
        double noneOut = chances.Aggregate(1.0, (product, u) => product * (1 - u));
        double oneOut = noneOut * chances.Sum(u => u / (1 - u));

        KnownWays byCuts = await system.WaysAsync(onlyPockets: true);
        KnownWays ways = await system.WaysAsync();

        Assert.Equal(1 - noneOut, byCuts.UntriedChance, 1e-12);
        Assert.InRange(ways.UntriedChance, 1e-9, (1 - noneOut - oneOut) / 10);
        Assert.InRange(ways.LeftOut.Hours, 8736 * ways.UntriedChance, 0.01 * ways.Risk.Hours);
    }

    [Fact]
    public async Task A_way_comes_back_from_its_bytes_as_it_was()
    {
        KnownWays ways = await HiddenRiskSystem.Draw(113).Study.System.WaysAsync();
        FoundWays found = new()
        {
            Dropped = ways.Dropped,
            Items = 3,
            Work = 7,
        };
        found.Ways.AddRange(ways.All);

        FoundWays copy = TallyBytes.Read(TallyBytes.Of(found), new PocketJob(ways, []));

        Assert.Equivalent(found, copy, strict: true);
    }

    // A way with one series and no shortage taken out of it is a proof, so it may never claim more than is shed.
    [Fact]
    public void No_pocket_claims_more_shed_than_the_plain_solver_finds() => RandomSystems.ForSeeds(12, random =>
        {
            Grid grid = new(RandomSystems.Lattice(random, rows: 2, columns: random.Next(2, 5)));
            KnownWays ways = new DcNetwork(grid).WaysAsync(onlyPockets: true).Result;
            GlopEvaluator glop = new(grid);
            for (int draw = 0; draw < 15; draw++)
            {
                double[] shares = [.. grid.Components.Select(_ => random.Next(5) == 0 ? 1.0 : 0)];
                glop.Start(
                    grid.YearKinds[0],
                    [.. Enumerable.Range(0, shares.Length).Where(cause => shares[cause] > 0)]
                );

                double provenMw = ways.ProvenShedMw(grid.YearKinds[0], hour: 0, shares, double.PositiveInfinity);

                Assert.InRange(provenMw, 0, glop.Shed(hour: 0) + 1e-6);
            }
        });
}
