using Reliability.Core.Dispatch.Ac;
using Reliability.Core.Model;
using Reliability.Tests.Support;
using static Reliability.Tests.Support.AcSystems;

namespace Reliability.Tests.Core.Dispatch.Ac;

/// <summary>The duals of the limits, against finite differences of the shed.</summary>
public sealed class AcSensitivityTests
{
    // The steps of the finite differences: one for voltages, and one for MW and Mvar.
    private const double Pu = 1e-4;
    private const double Mvar = 1e-2;

    // Short of capacity; short of voltage at buses 3 and 24; at bus 8; and with bus 6 disconnected.
    [Theory]
    [InlineData("G22 G23"), InlineData("L27 G1 G3"), InlineData("L12 G9 G10 G11"), InlineData("L10 G22 G23")]
    public void Every_margin_of_a_state_of_rts_79_is_the_slope_of_its_shed(string down)
    {
        PowerSystem rts = Systems.Named("rts79").System with { WeatherYears = [WeatherYear.OfLoad([1])] };
        Grid grid = new(rts);
        AcSolution solution = Solve(rts, AcModel.Full, down);

        Assert.Contains(solution.Margins, margins => margins.MaxVoltage > 1);
        Assert.All(grid.Buses, (bus, index) =>
            AssertSlopes(rts, bus.Id, solution.Margins[index], system => Solve(system, AcModel.Full, down).ShedMw)
        );
    }

    [Theory]
    [InlineData("L1"), InlineData("L1 G3")]
    public void So_is_that_of_the_linearised_model(string down)
    {
        AcSolution solution = Solve(Small, AcModel.Linearised, down);

        Assert.Contains(solution.Margins, margins => margins.MaxVoltage + margins.MinVoltage > 1);
        Assert.All(Small.Buses, (bus, index) =>
            AssertSlopes(Small, bus.Id, solution.Margins[index], system =>
                Solve(system, AcModel.Linearised, down).ShedMw
            )
        );
    }

    [Fact]
    public async Task A_studys_sensitivities_are_the_slopes_of_its_exact_epns()
    {
        StudySettings settings = new()
        {
            Network = NetworkModel.Ac,
            Method = Method.CrossEntropy,
            Sensitivities = true,
            Years = 40_000,
        };
        StudyResult result = await Small.RunAsync(settings);
        double epnsMw = ExactEnergyMwh(Small) / 3;

        PowerSystem higherFloor = Small.WithBus("B", bus => bus with { MinVoltagePu = 0.95 + Pu });
        PowerSystem higherCeiling = Small.WithBus("D", bus => bus with { MaxVoltagePu = 1.05 + Pu });
        PowerSystem moreReactive = WithG3(unit => unit with { Reactive = new(-5, 15 + Mvar) });
        PowerSystem moreSupport = Small.WithBus("C", bus => bus with { Support = new(0, Mvar) });
        PowerSystem moreCapacity = WithG3(unit => unit with { CapacityMw = 31 + Mvar });
        PowerSystem moreLoad = Small with { Buses = Small.Buses.SetItem(2, Bus("C", 40 + Mvar, 12 + 0.3 * Mvar, -45)) };
        var support = result.Ac!.Support;

        AssertSlope(Limit("B", AcLimit.MinVoltage), Pu, higherFloor);
        AssertSlope(Limit("D", AcLimit.MaxVoltage), Pu, higherCeiling);
        AssertSlope(Limit("B", AcLimit.MaxReactive), Mvar, moreReactive);
        AssertSlope(support.Single(place => place is { Bus: "C", Absorbs: false }).EpnsMwPerMvar, Mvar, moreSupport);
        AssertSlope(
            result.Sensitivities!.Single(row => row.Component == "G3").EpnsMwPerCapacityMw!,
            Mvar,
            moreCapacity
        );
        AssertSlope(result.LoadSensitivities!.Single(row => row.Bus == "C").EpnsMwPerLoadMw, Mvar, moreLoad);
        Assert.Equal(support.Min(place => place.EpnsMwPerMvar.Value), support[0].EpnsMwPerMvar.Value);

        Estimate Limit(string bus, AcLimit limit) =>
            result.Ac!.Limits.Single(row => row.Bus == bus && row.Limit == limit).EpnsMwPerLimit;

        void AssertSlope(Estimate found, double step, PowerSystem changed)
        {
            Assert.True(Math.Abs(found.Value) > 10 * found.StandardError, $"{found} is too rough to test.");
            Systems.AssertNear((ExactEnergyMwh(changed) / 3 - epnsMw) / step, found);
        }

        static PowerSystem WithG3(Func<Generator, Generator> change) =>
            Small with
            {
                Generators = Small.Generators.SetItem(2, change(Small.Generators[2])),
            };
    }

    private static void AssertSlopes(
        PowerSystem system,
        string bus,
        BusMargins margins,
        Func<PowerSystem, double> shedMw
    )
    {
        AssertSlope(margins.MinVoltage, Pu, (ac, step) => ac with { MinVoltagePu = ac.MinVoltagePu + step });
        AssertSlope(-margins.MaxVoltage, Pu, (ac, step) => ac with { MaxVoltagePu = ac.MaxVoltagePu + step });
        AssertSlope(-margins.Reactive, Mvar, (ac, step) =>
            ac with
            {
                Support = ac.Support + new MvarRange(step, step),
            }
        );

        // To a thousandth, or to what the solver's last 1e-5 MW can do to a difference.
        void AssertSlope(double dual, double step, Func<BusAc, double, BusAc> change)
        {
            double aboveMw = shedMw(system.WithBus(bus, ac => change(ac, step)));
            double belowMw = shedMw(system.WithBus(bus, ac => change(ac, -step)));
            Assert.Equal((aboveMw - belowMw) / (2 * step), dual, 1e-3 * Math.Abs(dual) + 1e-5 / step);
        }
    }

    private static AcSolution Solve(PowerSystem system, AcModel model, string down)
    {
        Grid grid = new(system);
        AcEvaluator evaluator = Evaluator(grid, model);
        evaluator.Start(grid.YearKinds[0], grid.ComponentsNamed(down));
        evaluator.Shed(0);
        return evaluator.Solution;
    }
}
