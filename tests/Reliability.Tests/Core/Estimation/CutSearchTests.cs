using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Estimation.Training;
using Reliability.Core.Model;
using Reliability.Studies.Running;
using Reliability.Tests.Support;

namespace Reliability.Tests.Core.Estimation;

public sealed class CutSearchTests
{
    [Fact]
    public void The_cut_search_finds_the_buses_that_hang_on_two_lines()
    {
        Grid grid = new(Systems.Named("rts79", new() { LoadScale = 0.6 }).Scaled());
        int[][] pairs = CutCandidates.Pairs(grid, []);

        FailedStates cuts = new CutSearchJob(
            new(new DcNetwork(grid), seed: 1),
            grid.YearKinds[0],
            new(grid, grid.Weather[0]),
            pairs
        ).Run(0, pairs.Length);

        Assert.Equal(
            ["branch L10, branch L5", "branch L19, branch L23", "branch L3, branch L9", "branch L4, branch L8"],
            cuts.Items.Select(cut => string.Join(", ", cut.Down.Select(c => grid.Components[c].Name)))
                .Order(StringComparer.Ordinal)
        );
    }

    // Bus B's two units serve it alone, unless one is out too.
    [Fact]
    public void The_cut_search_finds_a_line_that_matters_only_while_a_local_unit_is_out()
    {
        Grid grid = new(
            Systems.Of(
                [new("A", 0), new("B", 80)],
                [new("Far", "A", 500), new("Near", "B", 55) { Count = 2, Outage = new(90, 10) }],
                [new("L", "A", "B", 0.1) { Outage = new(999, 1) }]
            )
        );
        CutSearchJob search = new(
            new(new DcNetwork(grid), seed: 1),
            grid.YearKinds[0],
            new(grid, grid.Weather[0]),
            CutCandidates.Singles(grid)
        )
        {
            Draws = 4000,
        };

        Assert.Equal(
            0.001 * 0.19,
            Assert.Single(search.Run(0, 1).Items).Weight,
            0.001 * 4 * Math.Sqrt(0.19 * 0.81 / 4000)
        );
    }
}
