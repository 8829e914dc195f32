using System.Numerics;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>Tries to prove that a case sheds no load, by a power flow that serves all of it within every limit. One thread's workspace.</summary>
internal sealed class FlowProof(AcGrid ac, AcCase state, AcFlows flows)
{
    // Near enough to a solution to see which reactive limits bind.
    private const double RoughTolerance = 1e-2;
    private const int MostRounds = 5;

    private readonly PowerFlow flow = new(ac, state, flows);
    private readonly double[] outputs = new double[ac.Buses.Length];

    /// <summary>The counted work of all that it has ever tried.</summary>
    public long Work => flow.Steps * StepWork(ac);

    /// <summary>That of one Newton step.</summary>
    public static long StepWork(AcGrid ac) =>
        50L * ac.Buses.Length + 20L * ac.Terminals.Length + 3L * ac.Pattern.Products;

    /// <summary>False promises nothing.</summary>
    public bool Serves(OperatingPoint usual)
    {
        if (state.References.Count != 1 || Dispatch(usual) is not int slack)
            return false;
        usual.Magnitudes.CopyTo(flows.Magnitudes, 0);
        usual.Angles.CopyTo(flows.Angles, 0);
        for (int round = 0; round < MostRounds; round++)
        {
            if (!flow.Solve(RoughTolerance))
                return false;
            if (ReleaseVoltages())
                continue;
            if (!flow.Solve(AcOptimum.Tolerance))
                return false;
            if (!ReleaseVoltages())
                return KeepsLimits(slack);
        }
        return false;
    }

    /// <summary>Moves every bus's usual output the same part of the way to a limit, until the load is met. Returns the bus with most room, for the slack.</summary>
    private int? Dispatch(OperatingPoint usual)
    {
        (double needed, double supply, double usualOutput) = (usual.Losses, 0, 0);
        for (int bus = 0; bus < outputs.Length; bus++)
        {
            BusTerms terms = state.Buses[bus];
            if (!state.IsLive(bus) && terms.Demand.Real > 0)
                return null;
            terms = state.IsLive(bus) ? terms : default;
            outputs[bus] = usual.Shares[bus] * terms.Supply;
            (needed, supply, usualOutput) = (
                needed + terms.Demand.Real,
                supply + terms.Supply,
                usualOutput + outputs[bus]
            );
            (flow.Injections[bus], flow.Held[bus]) = (
                -Control.FixedDemand(terms),
                terms.HasReactiveRange ? Held.Magnitude : Held.None
            );
        }
        if (!(needed > 0 && needed < supply))
            return null;

        (int? slack, double mostRoom) = (null, 0);
        for (int bus = 0; bus < outputs.Length; bus++)
        {
            double most = state.IsLive(bus) ? state.Buses[bus].Supply : 0;
            outputs[bus] =
                needed < usualOutput
                    ? outputs[bus] * needed / usualOutput
                    : double.Lerp(outputs[bus], most, (needed - usualOutput) / (supply - usualOutput));
            flow.Injections[bus] += outputs[bus];
            if (Math.Min(outputs[bus], most - outputs[bus]) is double room && room > mostRoom)
                (slack, mostRoom) = (bus, room);
        }
        foreach ((int link, double transfer) in usual.Transfers)
        {
            flow.Injections[ac.Grid.Links[link].From] -= state.IsLinkLive(link) ? transfer : 0;
            flow.Injections[ac.Grid.Links[link].To] += state.IsLinkLive(link) ? transfer : 0;
        }
        if (slack is int chosen)
            flow.Held[chosen] |= Held.Angle;
        return slack;
    }

    /// <summary>Fixes the reactive output of each bus that cannot hold its voltage, and tells whether there was one.</summary>
    private bool ReleaseVoltages()
    {
        bool found = false;
        for (int bus = 0; bus < outputs.Length; bus++)
        {
            BusTerms terms = state.Buses[bus];
            double output = (flows.Outflows[bus] + terms.Demand).Imaginary;
            if (
                !flow.Held[bus].HasFlag(Held.Magnitude)
                || output >= terms.LeastReactive && output <= terms.MostReactive
            )
                continue;
            flow.Injections[bus] += new Complex(0, Math.Clamp(output, terms.LeastReactive, terms.MostReactive));
            (flow.Held[bus], found) = (flow.Held[bus] & ~Held.Magnitude, true);
        }
        return found;
    }

    private bool KeepsLimits(int slack)
    {
        double output = outputs[slack] + (flows.Outflows[slack] - flow.Injections[slack]).Real;
        bool keeps = output >= 0 && output <= state.Buses[slack].Supply;
        for (int bus = 0; bus < outputs.Length; bus++)
            keeps &=
                !state.IsLive(bus)
                || flows.Magnitudes[bus] >= ac.Buses[bus].MinVoltage
                    && flows.Magnitudes[bus] <= ac.Buses[bus].MaxVoltage + OpfIterate.LeastRoom;
        for (int end = 0; end < ac.Terminals.Length; end++)
            keeps &=
                flows.AtTerminals[end].Power.Dot(flows.AtTerminals[end].Power)
                <= ac.Terminals[end].Rating * ac.Terminals[end].Rating;
        return keeps;
    }
}
