using System.Numerics;
using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Ac;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Tests.Support;

namespace Reliability.Tests.Core.Dispatch.Ac;

/// <summary>Random states of small networks with every awkward feature, and of RTS-79.</summary>
public sealed class AcPropertyTests
{
    [Theory]
    [InlineData(false, 200), LongCheckData(true, 100)]
    public void A_power_flow_proves_nothing_that_the_optimiser_denies(bool isLinear, int systems)
    {
        AcModel model = isLinear ? AcModel.Linearised : AcModel.Full;
        int proofs = 0;
        RandomSystems.ForSeeds(systems, random =>
        {
            Grid grid = new(Create(random));
            AcNetwork network = new(grid, model);
            AssertSameSheds(new(network), AcSystems.Evaluator(grid, model), random, states: 4);
            proofs += network.Proofs;
        });
        Assert.True(proofs > systems / 10, $"Only {proofs} states were proved.");
    }

    [Fact, LongCheck]
    public void Nor_does_it_on_rts_79()
    {
        Grid grid = new(Systems.Named("rts79").System);
        AcNetwork network = new(grid, AcModel.Full);

        AssertSameSheds(new(network), AcSystems.Evaluator(grid), new(1), states: 1000);

        Assert.InRange(network.Proofs, 300, 950);
    }

    /// <summary>
    /// The check shares no arithmetic with the solver: it follows each branch's current through its transformer and its
    /// pi section.
    /// </summary>
    [Fact]
    public void Every_optimum_obeys_kirchhoffs_laws_and_keeps_every_limit()
    {
        int losses = 0;
        RandomSystems.ForSeeds(1000, random =>
        {
            Grid grid = new(Create(random) with { Links = [] });
            AcGrid acGrid = new(grid);
            AcCase acCase = new(acGrid);
            OpfResult optimum = new(acGrid);
            acCase.Set(new SystemState(grid) { YearKind = grid.YearKinds[0] }, 0, _ => false);
            acCase.FindIslands();
            if (!acCase.HasLiveBuses)
                return;
            InteriorPointOpf opf = new(acGrid, acCase);
            opf.Solve(optimum);
            if (!opf.HasConverged)
            {
                // Taps or shifts drive more round some loop than its ratings allow, which the linear program proves in
                // its own model.
                new LinearOpf(acGrid, acCase).Solve(optimum);
                Assert.Contains(double.PositiveInfinity, optimum.Imbalances);
            }
            if (optimum.Imbalances.Max() > OpfResult.BalanceTolerance)
                return;

            losses += optimum.Shed.Sum() > 0 ? 1 : 0;
            Complex[] voltages =
            [
                .. opf.Iterate.Flows.Magnitudes.Zip(opf.Iterate.Flows.Angles, Complex.FromPolarCoordinates),
            ];
            AssertKeepsLimits(grid, acCase, optimum, voltages);
        });
        Assert.True(losses > 200, $"Only {losses} systems shed load.");
    }

    private static void AssertKeepsLimits(Grid grid, AcCase acCase, OpfResult optimum, Complex[] voltages)
    {
        Complex[] given = Outflows(grid, voltages, acCase);
        foreach ((int bus, BusConditions conditions) in acCase.Buses.Index())
        {
            Complex demand = conditions.Demand;
            if (!acCase.IsLive(bus) || demand.Real < 0)
                continue;

            double servedShare = demand.Real > 0 ? 1 - optimum.Shed[bus] / demand.Real : 1;
            Complex output = given[bus] + demand * servedShare;
            Assert.InRange(output.Real, -1e-5, conditions.Supply + 1e-5);
            Assert.InRange(output.Imaginary, conditions.LeastReactive - 1e-5, conditions.MostReactive + 1e-5);
            Assert.InRange(voltages[bus].Magnitude, 0.92, 1.08);
        }
    }

    private static Complex[] Outflows(Grid grid, Complex[] voltages, AcCase acCase)
    {
        Complex[] given =
        [
            .. grid.Buses.Zip(voltages, (bus, voltage) =>
                new Complex(0, -bus.Ac.ShuntMvar / 100 * voltage.Magnitude * voltage.Magnitude)
            ),
        ];
        foreach ((Line line, Branch branch) in grid.Lines.Zip(grid.Branches))
        {
            if (!acCase.IsLive(line.From))
                continue;

            Complex ratio = Complex.FromPolarCoordinates(branch.Tap, double.DegreesToRadians(branch.ShiftDegrees));
            Complex from = voltages[line.From] / ratio;
            Complex to = voltages[line.To];
            Complex current = (from - to) / new Complex(branch.Ac.ResistancePu!.Value, branch.ReactancePu);
            Complex charging = new(0, branch.Ac.ChargingPu!.Value / 2);
            Complex sent = from * Complex.Conjugate(current + charging * from);
            Complex returned = to * Complex.Conjugate(charging * to - current);
            Assert.True(
                Math.Max(sent.Magnitude, returned.Magnitude) <= branch.RatingMw / 100 + 1e-5,
                $"{branch.Id} is overloaded."
            );
            given[line.From] += sent;
            given[line.To] += returned;
        }
        return given;
    }

    private static void AssertSameSheds(AcEvaluator fast, AcEvaluator plain, Random random, int states)
    {
        Grid grid = fast.State.Grid;
        double[] chances = [.. grid.Components.Select(component => component.IsGeneration ? 0.15 : 0.04)];
        RandomStream stream = new((ulong)random.Next());
        List<int> down = [];
        for (int state = 0; state < states; state++)
        {
            int hour = random.Next(grid.YearKinds[0].Hours);
            StateDraw.Fill(down, grid, chances, hour, ref stream);
            fast.Start(grid.YearKinds[0], down);
            plain.Start(grid.YearKinds[0], down);

            Assert.Equal(plain.Shed(hour), fast.Shed(hour), StateEvaluator.LossThresholdMw);
            Assert.Equal(plain.Solution.ShedMw, plain.Solution.Split.Sum(part => part.Mw), 1e-9);
            Assert.True(
                plain.Solution.ShedMw >= plain.State.ShortfallMw(hour) - 1e-3,
                "It sheds less than a copper plate."
            );
        }
    }

    private static PowerSystem Create(Random random)
    {
        PowerSystem system = RandomSystems.Create(random, (RandomSystems.Shape)random.Next(4));
        return system with
        {
            Buses = [.. system.Buses.Select(bus => bus with { Ac = DrawBusData(bus.PeakLoadMw) })],
            Generators = [.. system.Generators.Select(unit => unit with { Reactive = DrawRange() * unit.CapacityMw })],
            Branches = [.. system.Branches.Select(branch => branch with { Ac = DrawBranchData(branch.ReactancePu) })],
        };

        BusAc DrawBusData(double loadMw) =>
            new()
            {
                PeakLoadMvar = loadMw * Number(-0.1, 0.5),
                ShuntMvar = random.Next(6) == 0 ? Number(-20, 20) : 0,
                MinVoltagePu = 0.92,
                MaxVoltagePu = 1.08,
            };

        MvarRange DrawRange() => new(Number(-0.5, 0), Number(0.1, 0.8));

        BranchAc DrawBranchData(double reactancePu) => new(Math.Max(0, reactancePu) * Number(0, 0.4), Number(0, 0.08));

        double Number(double low, double high) => double.Lerp(low, high, random.NextDouble());
    }
}
