using Reliability.Core.Estimation.Convolution;
using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Ways;
using Reliability.Tests.Support;

namespace Reliability.Tests.Core.Ways;

public sealed class OutageTailTests
{
    [Fact]
    public void The_tail_of_a_few_members_is_that_of_all_their_states() => RandomSystems.ForSeeds(30, random =>
        {
            Grid grid = Fleet(random, random.Next(1, 9));
            OutageTail tail = new(grid, Members(grid), variableShare: 1);
            double marginMw = random.Next(-20, 300);
            double chance = 0;
            double expectedMw = 0;
            for (int state = 0; state < 1 << grid.Units.Length; state++)
            {
                Component[] down = [.. grid.Components.Where((_, unit) => (state >> unit & 1) != 0)];
                double takenMw = down.Sum(unit => unit.LostMw);
                double ofState = grid.Components.Aggregate(takenMw > marginMw ? 1.0 : 0, (product, unit) =>
                    product * (down.Contains(unit) ? unit.Unavailability : 1 - unit.Unavailability)
                );
                chance += ofState;
                expectedMw += ofState * takenMw;
            }

            TailStep step = tail.At(marginMw);
            Assert.Equal(chance, step.Chance, 1e-9 * chance);
            Assert.Equal(expectedMw, step.Chance * step.MeanMw, 1e-9 * expectedMw);
        });

    [Theory]
    [InlineData(0.06), InlineData(0.12), InlineData(0.2), InlineData(0.3)]
    public void The_saddle_point_of_many_members_is_near_their_convolution(double marginShare)
    {
        Grid grid = Fleet(new(5), units: 150);
        double marginMw = marginShare * grid.Units.Sum(unit => unit.CapacityMw);
        CapacityOutage[] exact = CapacityOutage.Sum(
            Enumerable.Range(0, grid.Units.Length).Select(unit => CapacityOutage.OfUnit(grid, unit, mw => mw))
        );
        double chance = exact.Where(outage => outage.LostMw > marginMw).Sum(outage => outage.Probability);

        TailStep step = new OutageTail(grid, Members(grid), variableShare: 1).At(marginMw);

        Assert.InRange(step.Chance / chance, 0.6, 1.6);
    }

    [Fact]
    public void A_derate_and_an_outage_of_one_unit_take_no_more_than_the_unit()
    {
        Generator unit = new("G", "A", 100) { Outage = new(90, 10), Derates = [new(60, 0.2, 10)] };
        Grid grid = new(Systems.Of([new("A", 1)], [unit], []));
        OutageTail tail = new(grid, Members(grid), variableShare: 1);

        Assert.Equal(0.1, tail.At(99).Chance, 1e-12);
        Assert.Equal(0, tail.At(120).Chance);
    }

    private static Exposure[] Members(Grid grid) =>
        [.. grid.Components.Select((cause, index) => new Exposure(index, cause.LostMw))];

    private static Grid Fleet(Random random, int units)
    {
        return new(Systems.Of([new("A", 1)], [.. Enumerable.Range(0, units).Select(Unit)], []));

        Generator Unit(int number) =>
            new($"G{number}", "A", 10 * random.Next(1, 12)) { Outage = new(random.Next(400, 2000), 50) };
    }
}
