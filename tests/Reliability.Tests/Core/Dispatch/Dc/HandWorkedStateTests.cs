using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Core.Dispatch.Dc;

/// <summary>States small enough to solve on paper, given to both DC evaluators.</summary>
public sealed class HandWorkedStateTests
{
    [Fact]
    public void Capacity_equal_to_load_is_no_loss() =>
        AssertShed(Systems.Of([new("A", 0.1), new("B", 0.2)], [new("G", "A", 0.3)], [new("L", "A", "B", 0.1)]), 0, 0);

    [Fact]
    public void A_shortage_is_shared_in_proportion_to_load() =>
        AssertShed(Systems.Of([new("A", 100), new("B", 300)], [new("G", "A", 360)], [new("L", "A", "B", 0.1)]), 10, 30);

    [Fact]
    public void Lower_priorities_are_shed_first() =>
        AssertShed(
            Systems.Of(
                [new("A", 100) { Priority = 1 }, new("B", 30), new("C", 100) { Priority = 1 }],
                [new("G", "A", 180)],
                [new("AB", "A", "B", 0.1), new("BC", "B", "C", 0.1)]
            ),
            10,
            30,
            10
        );

    [Fact]
    public void A_bus_behind_a_weak_line_sheds_more_and_the_rest_share_evenly() =>
        AssertShed(
            Systems.Of(
                [new("A", 100), new("B", 200), new("C", 100)],
                [new("G", "A", 320)],
                [new("AB", "A", "B", 0.1), new("BC", "B", "C", 0.1) { RatingMw = 50 }]
            ),
            10,
            20,
            50
        );

    [Fact]
    public void Each_island_is_served_by_its_own_units() =>
        AssertShed(
            Systems.Of([new("A", 50), new("B", 70), new("C", 20)], [new("G", "A", 500), new("H", "B", 60)], []),
            0,
            10,
            20
        );

    // Two thirds of a transfer takes the direct side of a triangle, so 60 MW there lets 90 MW through.
    [Fact]
    public void Flows_follow_reactances() =>
        AssertShed(Triangle(new("AC", "A", "C", 0.1) { RatingMw = 60 }), 0, 0, 110);

    // A tap of 2 makes the direct side as long as the other two, so it takes half.
    [Fact]
    public void A_tap_multiplies_the_reactance() =>
        AssertShed(Triangle(new("AC", "A", "C", 0.1) { RatingMw = 60, Tap = 2 }), 0, 0, 80);

    // 0.06 rad round a loop of 0.3 pu drives 20 MW against the direct side, which leaves room for 80 * 3 / 2.
    [Fact]
    public void A_positive_shift_holds_back_the_flow() =>
        AssertShed(
            Triangle(new("AC", "A", "C", 0.1) { RatingMw = 60, ShiftDegrees = double.RadiansToDegrees(0.06) }),
            0,
            0,
            80
        );

    // The shift alone drives 200 MW through the 60 MW side, and the 200 MW load can offset only 133 of them.
    [Fact]
    public void A_shift_that_no_dispatch_can_offset_is_taken_off() =>
        AssertShed(
            Triangle(new("AC", "A", "C", 0.1) { RatingMw = 60, ShiftDegrees = double.RadiansToDegrees(0.6) }),
            0,
            0,
            110
        );

    [Fact]
    public void A_negative_demand_supplies_and_may_be_curtailed() =>
        AssertShed(
            Systems.Of(
                [new("A", -100), new("B", 90)],
                [new("G", "B", 20)],
                [new("L", "A", "B", 0.1) { RatingMw = 60 }]
            ),
            0,
            10
        );

    // The two reactances cancel, so the intact network has no PTDF and no transfer at all is possible.
    [Fact]
    public void A_singular_network_is_left_to_glop() =>
        AssertShed(
            Systems.Of(
                [new("A", 0), new("B", 90)],
                [new("G", "A", 200)],
                [new("L", "A", "B", 0.1), new("M", "A", "B", -0.1)]
            ),
            0,
            90
        );

    private static PowerSystem Triangle(Branch direct) =>
        Systems.Of(
            [new("A", 0), new("B", 0), new("C", 200)],
            [new("G", "A", 500)],
            [new("AB", "A", "B", 0.1), new("BC", "B", "C", 0.1), direct]
        );

    private static void AssertShed(PowerSystem system, params double[] expectedMw)
    {
        Grid grid = new(system);
        foreach (StateEvaluator evaluator in new[] { new DcEvaluator(new(grid)), new GlopEvaluator(grid) })
        {
            evaluator.Reset(grid.YearKinds[0]);
            Assert.Equal(expectedMw.Sum(), evaluator.Shed(0), 1e-6);
            Assert.Equal(expectedMw, evaluator.ShedByBus(), (a, b) => Math.Abs(a - b) < 1e-6);
        }
    }
}
