using System.Numerics;
using Reliability.Core.Numerics;
using Pair = System.Runtime.Intrinsics.Vector128<double>;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>What a power flow holds of a bus's voltage, by letting the bus inject whatever that takes.</summary>
[Flags]
internal enum Held
{
    None = 0,

    /// <summary>Its active power is free, as at a slack bus.</summary>
    Angle = 1,

    /// <summary>Its reactive power is free.</summary>
    Magnitude = 2,
}

/// <summary>Newton's power flow in polar form, which moves the voltages of some flows from where they are. One thread's workspace.</summary>
internal sealed class PowerFlow(AcGrid ac, AcCase state, AcFlows flows)
{
    private const int MostSteps = 12;

    private readonly BlockMatrix<Block2, Pair> jacobian = new(ac.Pattern);
    private readonly Pair[] steps = new Pair[ac.Buses.Length];

    public Held[] Held { get; } = new Held[ac.Buses.Length];

    /// <summary>Generation less load at each bus, where that is not free.</summary>
    public Complex[] Injections { get; } = new Complex[ac.Buses.Length];

    /// <summary>The Newton steps that it has ever taken.</summary>
    public long Steps { get; private set; }

    /// <summary>Whether it brought every mismatch within a tolerance, in per unit.</summary>
    public bool Solve(double tolerance)
    {
        for (int step = 0; Mismatch() is double mismatch && !(mismatch <= tolerance); step++, Steps++)
        {
            if (step == MostSteps || !double.IsFinite(mismatch))
                return false;
            Linearise();
            jacobian.Factor();
            jacobian.Solve(steps);
            for (int bus = 0; bus < steps.Length; bus++)
                (flows.Angles[bus], flows.Magnitudes[bus]) = (
                    flows.Angles[bus] + steps[bus][0],
                    flows.Magnitudes[bus] + steps[bus][1]
                );
        }
        return true;
    }

    private static Pair Of(Complex power) => Vector128.Create(power.Real, power.Imaginary);

    /// <summary>1 for each of the two balances that a bus must keep. In place of the other, its angle or its magnitude stays.</summary>
    private Pair Balances(int bus) =>
        !state.IsLive(bus)
            ? Pair.Zero
            : Vector128.Create(
                Held[bus].HasFlag(Ac.Held.Angle) ? 0.0 : 1,
                Held[bus].HasFlag(Ac.Held.Magnitude) ? 0.0 : 1
            );

    private double Mismatch()
    {
        flows.Update();
        Pair largest = Pair.Zero;
        for (int bus = 0; bus < steps.Length; bus++)
            largest = Vector128.Max(
                largest,
                Vector128.Abs(steps[bus] = Of(Injections[bus] - flows.Outflows[bus]) * Balances(bus))
            );
        return Math.Max(largest[0], largest[1]);
    }

    private void Linearise()
    {
        jacobian.Clear();
        for (int bus = 0; bus < steps.Length; bus++)
        {
            (Pair kept, Complex byAngle, Complex byMagnitude) = (Balances(bus), 0, flows.ShuntSlopes[bus]);
            foreach (int terminal in ac.TerminalsAt[bus])
            {
                ref readonly Flow flow = ref flows.AtTerminals[terminal];
                (byAngle, byMagnitude) = (byAngle + flow.ByAngle, byMagnitude + flow.ByNear);
                jacobian[ac.Terminals[terminal].Slot].Add(-Of(flow.ByAngle) * kept, Of(flow.ByFar) * kept);
            }
            jacobian[bus] = new(
                Of(byAngle) * kept + Vector128.Create(1 - kept[0], 0),
                Of(byMagnitude) * kept + Vector128.Create(0, 1 - kept[1])
            );
        }
    }
}
