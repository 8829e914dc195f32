using System.Numerics;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>The flows of the linearised AC model, which <see cref="LinearTerminal"/> describes.</summary>
internal sealed class LinearFlows(AcGrid acGrid, AcCase acCase) : AcFlows(acGrid, acCase)
{
    private readonly LinearTerminal[] linearTerminals = LinearTerminal.AllOf(acGrid);

    public override void Update()
    {
        for (int bus = 0; bus < Outflows.Length; bus++)
        {
            Complex shuntPower = AcGrid.Buses[bus].ShuntPower;
            ShuntSlopes[bus] = shuntPower;
            Outflows[bus] = shuntPower * Magnitudes[bus];
        }

        Array.Clear(AtTerminals);
        for (int terminal = 0; terminal < AtTerminals.Length; terminal++)
        {
            if (!AcCase.IsTerminalLive(terminal))
                continue;
            int near = AcGrid.Terminals[terminal].NearBus;
            int far = AcGrid.Terminals[terminal].FarBus;
            double angleAcross = Angles[near] - Angles[far];
            AtTerminals[terminal] = linearTerminals[terminal].FlowAt(Magnitudes[near], Magnitudes[far], angleAcross);
            Outflows[near] += AtTerminals[terminal].Power;
        }
    }
}
