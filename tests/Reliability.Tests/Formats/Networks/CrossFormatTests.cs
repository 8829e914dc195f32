using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;

namespace Reliability.Tests.Formats.Networks;

/// <summary>Grids that are published in more than one format or revision.</summary>
public sealed class CrossFormatTests
{
    [Theory]
    [InlineData("psse/powermodels/case24.raw", "matpower/pglib/pglib_opf_case24_ieee_rts.m")]
    [InlineData("psse/powermodels/case24.raw", "matpower/case24_ieee_rts.m")]
    [InlineData("psse/powermodels/case73.raw", "matpower/pglib/pglib_opf_case73_ieee_rts.m")]
    [InlineData("psse/rts-gmlc/RTS-GMLC.RAW", "matpower/case_RTS_GMLC.m")]
    [InlineData("rts-gmlc", "matpower/case_RTS_GMLC.m")]
    [InlineData("psse/powsybl/IEEE_14_bus.raw", "matpower/case14.m")]
    public void Two_formats_give_the_same_flows(string one, string other)
    {
        (string Ends, double Mw)[] first = Flows(Reading.OfShared(one).System);
        (string Ends, double Mw)[] second = Flows(Reading.OfShared(other).System);

        Assert.Equal(first.Select(flow => flow.Ends), second.Select(flow => flow.Ends));
        Assert.Contains(first, flow => Math.Abs(flow.Mw) > 100);
        Assert.All(first, (flow, i) => Assert.Equal(second[i].Mw, flow.Mw, 1e-6));
    }

    [Theory]
    [InlineData("IEEE_14_bus.raw", "IEEE_14_bus_rev35.raw")]
    [InlineData("IEEE_14_bus.raw", "IEEE_14_bus_nodeBreaker_rev35.raw")]
    [InlineData("IEEE_14_bus.raw", "IEEE_14_bus_whitespaceAsDelimiter.raw")]
    [InlineData("IEEE_24_bus.raw", "IEEE_24_bus_rev35.raw")]
    public void Two_revisions_give_the_same_system(string one, string other)
    {
        Assert.Equal(Data(one), Data(other));

        static object[] Data(string file)
        {
            PowerSystem system = Reading.OfShared($"psse/powsybl/{file}").System;
            return [.. system.Buses, .. system.Generators, .. system.Branches];
        }
    }

    /// <summary>
    /// The flow on each branch, from its lesser bus to its greater, when the first bus serves every load.
    /// </summary>
    private static (string Ends, double Mw)[] Flows(PowerSystem system)
    {
        Grid grid = new(system);
        FlowFactors factors = new(grid);
        double[] injectionsMw = [.. grid.Buses.Select(bus => -bus.PeakLoadMw)];
        injectionsMw[0] -= injectionsMw.Sum();
        Lanes flowsMw = factors.NewFlows();
        if (factors.LoopFlowsMw.Exists)
            flowsMw.Set(factors.LoopFlowsMw);
        factors.Solve(injectionsMw, flowsMw);
        return [.. grid.Lines.Select(FlowOn).Order()];

        (string Ends, double Mw) FlowOn(Line line, int index)
        {
            string lesser = grid.Buses[Math.Min(line.From, line.To)].Id;
            string greater = grid.Buses[Math.Max(line.From, line.To)].Id;
            return ($"{lesser}-{greater}", line.From < line.To ? flowsMw[index] : -flowsMw[index]);
        }
    }
}
