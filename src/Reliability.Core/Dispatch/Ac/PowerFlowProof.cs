using System.Numerics;
using Reliability.Core.Model;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>
/// Tries to prove that a case sheds no load, by a power flow that serves all of it within every limit. One thread's
/// workspace.
/// </summary>
internal sealed class PowerFlowProof(AcGrid acGrid, AcCase acCase, AcFlows flows)
{
    // Near enough to a solution to see which reactive limits bind.
    private const double RoughTolerance = 1e-2;
    private const int MostRounds = 5;

    private readonly PowerFlow powerFlow = new(acGrid, acCase, flows);

    // The active output that is scheduled for each bus's units.
    private readonly double[] outputs = new double[acGrid.Buses.Length];

    /// <summary>The counted work of one Newton step.</summary>
    public static long StepWork(AcGrid acGrid) =>
        AcCost.OfPowerFlowStep(acGrid.Buses.Length, acGrid.Terminals.Length, acGrid.Pattern.TileProducts);

    /// <summary>True only if the case sheds no load. False promises nothing.</summary>
    /// <param name="usual">How the intact system is run at about the case's load.</param>
    /// <param name="work">The counted work of trying.</param>
    public bool TryProve(OperatingPoint usual, out long work)
    {
        long stepsBefore = powerFlow.StepsTaken;
        bool isProved = ServesAllLoad(usual);
        work = (powerFlow.StepsTaken - stepsBefore) * StepWork(acGrid);
        return isProved;
    }

    private bool ServesAllLoad(OperatingPoint usual)
    {
        if (!IsOneIslandWithAllLoad() || !TrySetOutputs(usual))
            return false;
        if (BusWithMostRoom() is not int slackBus)
            return false;

        StartPowerFlow(usual, slackBus);
        for (int round = 0; round < MostRounds; round++)
        {
            if (!powerFlow.Solve(RoughTolerance))
                return false;
            if (ReleaseVoltages())
                continue;
            if (!powerFlow.Solve(OpfResult.BalanceTolerance))
                return false;
            if (!ReleaseVoltages())
                return KeepsSupplyLimits(slackBus) && KeepsVoltageLimits() && KeepsRatings();
        }
        return false;
    }

    private bool IsOneIslandWithAllLoad()
    {
        if (acCase.ReferenceBuses.Count != 1)
            return false;
        for (int bus = 0; bus < outputs.Length; bus++)
        {
            if (!acCase.IsLive(bus) && acCase.Buses[bus].HasLoad)
                return false;
        }
        return true;
    }

    /// <summary>A bus that is not live demands nothing and can give nothing.</summary>
    private BusConditions LiveConditions(int bus) => acCase.IsLive(bus) ? acCase.Buses[bus] : default;

    /// <summary>
    /// Moves every bus's usual output the same part of the way to a limit, until they meet the load and the usual
    /// losses. Returns false if they cannot.
    /// </summary>
    private bool TrySetOutputs(OperatingPoint usual)
    {
        double needed = usual.Losses;
        double supply = 0;
        double usualOutput = 0;
        for (int bus = 0; bus < outputs.Length; bus++)
        {
            BusConditions conditions = LiveConditions(bus);
            outputs[bus] = usual.OutputShares[bus] * conditions.Supply;
            needed += conditions.Demand.Real;
            supply += conditions.Supply;
            usualOutput += outputs[bus];
        }
        bool canBeMet = needed > 0 && needed < supply;
        if (!canBeMet)
            return false;

        if (needed < usualOutput)
        {
            for (int bus = 0; bus < outputs.Length; bus++)
                outputs[bus] = outputs[bus] * needed / usualOutput;
        }
        else
        {
            double shareOfReserve = (needed - usualOutput) / (supply - usualOutput);
            for (int bus = 0; bus < outputs.Length; bus++)
                outputs[bus] = double.Lerp(outputs[bus], LiveConditions(bus).Supply, shareOfReserve);
        }
        return true;
    }

    /// <summary>The bus whose output is furthest from both its limits, or null if each is at one.</summary>
    private int? BusWithMostRoom()
    {
        int? best = null;
        double mostRoom = 0;
        for (int bus = 0; bus < outputs.Length; bus++)
        {
            double room = Math.Min(outputs[bus], LiveConditions(bus).Supply - outputs[bus]);
            if (room > mostRoom)
            {
                best = bus;
                mostRoom = room;
            }
        }
        return best;
    }

    /// <summary>Each bus with a reactive range holds its usual voltage, and each link has its usual transfer.</summary>
    private void StartPowerFlow(OperatingPoint usual, int slackBus)
    {
        usual.Magnitudes.CopyTo(flows.Magnitudes, 0);
        usual.Angles.CopyTo(flows.Angles, 0);
        for (int bus = 0; bus < outputs.Length; bus++)
        {
            BusConditions conditions = LiveConditions(bus);
            powerFlow.ScheduledPower[bus] = -conditions.FixedDemand + outputs[bus];
            powerFlow.Held[bus] = conditions.HasReactiveRange ? HeldVoltage.Magnitude : HeldVoltage.None;
        }
        powerFlow.Held[slackBus] |= HeldVoltage.Angle;

        foreach ((int index, double transfer) in usual.TransferOfLink)
        {
            if (!acCase.IsLinkLive(index))
                continue;
            Link link = acGrid.Grid.Links[index];
            powerFlow.ScheduledPower[link.From] -= transfer;
            powerFlow.ScheduledPower[link.To] += transfer;
        }
    }

    /// <summary>
    /// Each bus that cannot hold its voltage lets it go, and its reactive output is fixed at the limit instead. Returns
    /// whether there was such a bus.
    /// </summary>
    private bool ReleaseVoltages()
    {
        bool hasReleased = false;
        for (int bus = 0; bus < outputs.Length; bus++)
        {
            if (!powerFlow.Held[bus].HasFlag(HeldVoltage.Magnitude))
                continue;
            (Complex demand, _, double least, double most) = acCase.Buses[bus];
            double reactiveOutput = (flows.Outflows[bus] + demand).Imaginary;
            if (reactiveOutput >= least && reactiveOutput <= most)
                continue;

            powerFlow.ScheduledPower[bus] += new Complex(0, Math.Clamp(reactiveOutput, least, most));
            powerFlow.Held[bus] &= ~HeldVoltage.Magnitude;
            hasReleased = true;
        }
        return hasReleased;
    }

    private bool KeepsSupplyLimits(int slackBus)
    {
        Complex unscheduled = flows.Outflows[slackBus] - powerFlow.ScheduledPower[slackBus];
        double output = outputs[slackBus] + unscheduled.Real;
        return output >= 0 && output <= acCase.Buses[slackBus].Supply;
    }

    private bool KeepsVoltageLimits()
    {
        for (int bus = 0; bus < outputs.Length; bus++)
        {
            AcBus limits = acGrid.Buses[bus];
            double voltage = flows.Magnitudes[bus];
            bool isWithin = voltage >= limits.MinVoltage && voltage <= limits.MaxVoltage + OpfIterate.LeastVoltageRange;
            if (acCase.IsLive(bus) && !isWithin)
                return false;
        }
        return true;
    }

    private bool KeepsRatings()
    {
        for (int terminal = 0; terminal < acGrid.Terminals.Length; terminal++)
        {
            Complex power = flows.AtTerminals[terminal].Power;
            bool isWithin = power.SquaredMagnitude() <= acGrid.Terminals[terminal].SquaredRating;
            if (!isWithin)
                return false;
        }
        return true;
    }
}
