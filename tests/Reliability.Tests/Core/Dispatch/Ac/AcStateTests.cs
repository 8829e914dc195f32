using System.Globalization;
using Reliability.Core.Model;
using Reliability.Studies.Running;
using Reliability.Tests.Support;
using static Reliability.Tests.Support.AcSystems;

namespace Reliability.Tests.Core.Dispatch.Ac;

/// <summary>Single states, against MATPOWER's optimal power flow and against algebra.</summary>
public sealed class AcStateTests
{
    [Theory]
    [InlineData("fast"), LongCheckData("plain")]
    public async Task Every_state_sheds_what_matpower_found(string evaluator) =>
        Assert.All(await EvaluateAsync("--network", "ac", "--evaluator", evaluator), state =>
            Assert.Equal(state.Expected, state.Found, 0.1)
        );

    // These are the figures that the documentation states.
    [Fact]
    public async Task The_linearised_model_fails_in_the_same_states_and_is_within_a_few_mw()
    {
        (double Expected, double Found)[] states = await EvaluateAsync("--network", "linear-ac");

        Assert.All(states, state => Assert.Equal(state.Expected > 0, state.Found > 0));
        Assert.InRange(states.Max(state => Math.Abs(state.Found - state.Expected)), 0.1, 4);
        Assert.InRange(
            states.Where(state => state.Expected > 0).Average(state => Math.Abs(state.Found - state.Expected)),
            0,
            1
        );
    }

    // A load S behind an impedance z has the voltage V for which |V^2 + z conj(S)| = V * (the source's voltage).
    [Theory]
    [InlineData(0, 0.4, 0), InlineData(0.1, 0.3, 0.5), InlineData(0.2, 0.2, -0.1)]
    public void A_line_delivers_what_its_voltage_limits_allow(double r, double x, double tangent)
    {
        double a = (r * r + x * x) * (1 + tangent * tangent);
        double b = 0.95 * 0.95 * (r + x * tangent);
        double c = 0.95 * 0.95 * (0.95 * 0.95 - 1.05 * 1.05);
        PowerSystem system = Systems.Of(
            [Bus("A", 0, 0), Bus("B", 200, 200 * tangent)],
            [Unit("G", "A", 500, -500, 500)],
            [Line("L", "A", "B", r, x)]
        );

        Assert.Equal(200 - 100 * (Math.Sqrt(b * b - a * c) - b) / a, system.Shed().Mw, 1e-3);
    }

    // At unity power factor the sending end has P = 0.8 pu and V = 1.05 pu, so the loss is r (P / V)^2. The reactance
    // is too small to count.
    [Fact]
    public void Losses_come_out_of_the_supply()
    {
        PowerSystem system = Systems.Of(
            [Bus("A", 0, 0), Bus("B", 100, 0)],
            [Unit("G", "A", 80, -50, 50)],
            [Line("L", "A", "B", 0.05, 1e-4)]
        );

        Assert.Equal(100 - 80 + 100 * 0.05 * Math.Pow(0.8 / 1.05, 2), system.Shed().Mw, 1e-3);
    }

    [Theory]
    [InlineData(NetworkModel.Ac), InlineData(NetworkModel.LinearAc)]
    public void A_rating_limits_the_apparent_power_and_load_is_shed_at_its_power_factor(NetworkModel network)
    {
        PowerSystem system = Systems.Of(
            [Bus("A", 0, 0), Bus("B", 80, 60)],
            [Unit("G", "A", 500, -500, 500)],
            [Line("L", "A", "B", 0, 1e-4, ratingMw: 50)]
        );

        Assert.Equal(80 - 0.8 * 50, system.Shed(network).Mw, 0.01);
    }

    [Theory]
    [InlineData(NetworkModel.Ac), InlineData(NetworkModel.LinearAc)]
    public void A_condenser_gives_reactive_power_until_it_is_out(NetworkModel network)
    {
        PowerSystem system = Systems.Of(
            [Bus("A", 100, 50)],
            [Unit("G", "A", 200, 0, 20), Unit("SC", "A", 0, -10, 25)],
            []
        );

        Assert.Equal(10, system.Shed(network).Mw, 1e-4);
        Assert.Equal(60, system.Shed(network, units: ["SC"]).Mw, 1e-4);
    }

    [Theory]
    [InlineData(NetworkModel.Ac), InlineData(NetworkModel.LinearAc)]
    public void Each_island_serves_itself_and_a_link_brings_no_reactive_power(NetworkModel network)
    {
        PowerSystem system = Systems.Of(
            [Bus("A", 10, 0), Bus("B", 60, 30), Bus("C", 7, 1)],
            [Unit("G1", "A", 100, -50, 50), Unit("G2", "B", 20, 0, 25)],
            []
        );
        system = system with { Links = [new("D", "A", "B", 0, 35)] };

        Assert.Equal(7 + 10, system.Shed(network).Mw, 1e-4);
        Assert.Equal(7 + 40, system.Shed(network, branches: ["D"]).Mw, 1e-4);
    }

    [Theory]
    [InlineData("ac"), InlineData("linear-ac")]
    public async Task Without_line_6_10_the_reactor_has_no_solution_and_bus_6_is_lost(string network)
    {
        using StudyFolder folder = new();
        folder.With("states.csv", "state,load_scale,out\nintact,1,\npeak,1,L10\nnight,0.5,L10\n");

        Outcome run = await Tool.RunAsync(
            "evaluate",
            Repository.Sample("rts79"),
            "--states",
            folder.PathOf("states.csv"),
            "--network",
            network
        );

        Assert.Equal(
            (0, "state,shed_mw\nintact,0.000000\npeak,136.000000\nnight,68.000000\n"),
            (run.ExitCode, run.Output)
        );
        Assert.Contains(
            "State night has no AC solution. Its shed is with these buses disconnected: 6.",
            run.Error,
            StringComparison.Ordinal
        );
    }

    // The reactor takes twice what the unit can give. Opening its line would serve all the load, but an operator must
    // first find that out.
    [Fact]
    public void A_state_with_no_solution_is_a_loss_even_if_the_bus_at_fault_has_no_load()
    {
        PowerSystem system = Systems.Of(
            [Bus("A", 30, 0), Bus("B", 20, 0), Bus("R", 0, 0, shuntMvar: -100)],
            [Unit("G", "A", 100, -50, 50)],
            [Line("L1", "A", "B", 0, 0.1), Line("L2", "B", "R", 0, 0.1)]
        );

        StateShed shed = system.Shed();

        Assert.Equal(["R"], shed.Disconnected);
        Assert.Equal(20, shed.Mw, 1e-6);
    }

    [Fact]
    public void An_outage_can_end_a_loss_and_so_can_more_load()
    {
        Assert.True(Small.Shed(loadScale: 0.35, units: ["G1"]).Mw > 1);
        Assert.Equal(0, Small.Shed(loadScale: 0.35, units: ["G1"], branches: ["L4"]).Mw);
        Assert.Equal(0, Small.Shed(loadScale: 0.65, units: ["G1"]).Mw);
    }

    private static async Task<(double Expected, double Found)[]> EvaluateAsync(params string[] options)
    {
        string states = Repository.Shared("expected/states/case24_ieee_rts.ac.csv");
        Outcome run = await Tool.RunAsync([
            "evaluate",
            Repository.Shared("formats/matpower/case24_ieee_rts.m"),
            "--states",
            states,
            .. options,
        ]);
        double[] expected = LastColumn(File.ReadAllLines(states));
        double[] found = LastColumn(run.Output.TrimEnd().Split('\n'));
        Assert.Equal((110, 24), (found.Length, expected.Count(mw => mw > 0)));
        return [.. expected.Zip(found)];

        static double[] LastColumn(string[] lines) =>
            [.. lines.Skip(1).Select(line => double.Parse(line.Split(',')[^1], CultureInfo.InvariantCulture))];
    }
}
