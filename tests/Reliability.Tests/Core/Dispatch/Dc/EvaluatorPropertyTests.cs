using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.CopperPlate;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Tests.Support;
using static Reliability.Tests.Support.RandomSystems;

namespace Reliability.Tests.Core.Dispatch.Dc;

public sealed class EvaluatorPropertyTests
{
    private const double ToleranceMw = 1e-4;

    private static readonly int Networks = 60 * Scale;

    public static TheoryData<string> Shapes => [.. Enum.GetNames<Shape>()];

    [Theory, MemberData(nameof(Shapes))]
    public void The_fast_evaluator_equals_glop_in_total_and_at_every_bus(string shape)
    {
        int losses = 0;
        int fallbacks = 0;
        int states = 0;
        ForSeeds(Networks, random =>
        {
            Grid grid = new(Create(random, Enum.Parse<Shape>(shape)));
            DcEvaluator fast = new(new(grid));
            GlopEvaluator plain = new(grid);
            foreach (bool _ in Walk(grid, random, 8, fast, plain))
            {
                bool isProved = fast.ProvesAdequate(1, 4);
                for (int hour = 0; hour < 6; hour++)
                {
                    states++;
                    double expected = plain.Shed(hour);
                    Assert.Equal(expected, fast.Shed(hour), ToleranceMw);
                    bool isInProof = isProved && hour is >= 1 and <= 4;
                    Assert.False(isInProof && expected > ToleranceMw, "A span that sheds load was proved adequate.");
                    if (expected <= ToleranceMw)
                        continue;
                    losses++;
                    Assert.Equal(plain.ShedByBus(), fast.ShedByBus(), (a, b) => Math.Abs(a - b) < ToleranceMw);
                }
            }
            fallbacks += fast.Fallbacks - fast.NeutralShiftStates;
        });

        // The comparison would be empty if nothing shed, or if the fast evaluator were GLOP itself.
        Assert.InRange(losses, states / 5, states * 95 / 100);
        Assert.InRange(fallbacks, 0, states / 1000);
    }

    [Theory]
    [InlineData(6, 6, 40)]
    [InlineData(2, 150, 8)]
    public void A_lattice_needs_no_glop_with_many_lines_out_or_with_flow_factors_near_zero(
        int rows,
        int columns,
        int steps
    ) => ForSeeds(3 * Scale, random =>
        {
            Grid grid = new(Lattice(random, rows, columns));
            DcEvaluator fast = new(new(grid));
            GlopEvaluator plain = new(grid);
            int losses = 0;
            foreach (bool _ in Walk(grid, random, steps, fast, plain))
            {
                for (int hour = 0; hour < 3; hour++)
                {
                    double expected = plain.Shed(hour);
                    Assert.Equal(expected, fast.Shed(hour), ToleranceMw);
                    Assert.Equal(expected, fast.ShedByBus().Sum(), ToleranceMw);
                    losses += expected > ToleranceMw ? 1 : 0;
                }
            }

            Assert.Equal(0, fast.Fallbacks);
            Assert.InRange(losses, steps, 3 * steps);
        });

    [Theory, MemberData(nameof(Shapes))]
    public void The_network_never_sheds_less_than_a_copper_plate_and_bus_sheds_add_up(string shape) =>
        ForSeeds(5 * Networks, random =>
        {
            Grid grid = new(Create(random, Enum.Parse<Shape>(shape)));
            DcEvaluator network = new(new(grid));
            CopperPlateEvaluator copper = new(grid);
            foreach (bool _ in Walk(grid, random, 8, network, copper))
            {
                int hour = random.Next(6);
                Assert.True(network.Shed(hour) >= copper.Shed(hour) - 1e-6);
                AssertBusShedsAddUp(network, hour);
                AssertBusShedsAddUp(copper, hour);
            }
        });

    [Theory, MemberData(nameof(Shapes))]
    public void Renaming_buses_and_lines_does_not_move_the_shed(string shape) => ForSeeds(5 * Networks, random =>
        {
            // Tables are sorted by id, so new ids are what really reorders the solver's rows and columns.
            PowerSystem system = Create(random, Enum.Parse<Shape>(shape));
            Dictionary<string, string> names = system
                .Buses.Select(bus => bus.Id)
                .Concat(system.Branches.Select(branch => branch.Id))
                .ToDictionary(id => id, id => $"{random.Next()} {id}");
            Grid grid = new(system);
            Grid renamed = new(Renamed(system, names));
            DcEvaluator first = new(new(grid));
            DcEvaluator second = new(new(renamed));
            first.Reset(grid.YearKinds[0] with { LoadFactor = 2 });
            second.Reset(renamed.YearKinds[0] with { LoadFactor = 2 });

            Assert.Equal(first.Shed(0), second.Shed(0), 1e-6);
            double[] moved = second.ShedByBus();
            Assert.All(first.ShedByBus(), (mw, bus) =>
                Assert.Equal(mw, moved[renamed.IndexOfBus(names[grid.Buses[bus].Id])], ToleranceMw)
            );
        });

    private static void AssertBusShedsAddUp(StateEvaluator evaluator, int hour)
    {
        double totalMw = evaluator.Shed(hour);
        double[] byBus = evaluator.ShedByBus();
        Assert.Equal(totalMw, byBus.Sum(), 1e-5);
        Assert.All(byBus, (mw, bus) => Assert.InRange(mw, 0, Math.Max(0, evaluator.State.DemandMw(bus, hour)) + 1e-6));
    }

    private static PowerSystem Renamed(PowerSystem system, Dictionary<string, string> names)
    {
        return system with
        {
            Buses = [.. system.Buses.Select(bus => bus with { Id = names[bus.Id] })],
            Generators = [.. system.Generators.Select(unit => unit with { Bus = names[unit.Bus] })],
            Branches = [.. system.Branches.Select(Rename)],
            Links = [.. system.Links.Select(link => link with { From = names[link.From], To = names[link.To] })],
        };

        Branch Rename(Branch branch) =>
            branch with
            {
                Id = names[branch.Id],
                From = names[branch.From],
                To = names[branch.To],
            };
    }
}
