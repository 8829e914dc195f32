using System.Numerics;
using Reliability.Core.Numerics;
using Pair = System.Runtime.Intrinsics.Vector128<double>;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>What a power flow holds of a bus's voltage, by letting the bus inject whatever that takes.</summary>
[Flags]
internal enum HeldVoltage
{
    /// <summary>Both its active and its reactive power are given, as at a PQ bus.</summary>
    None = 0,

    /// <summary>Its active power is free, as at a slack bus.</summary>
    Angle = 1,

    /// <summary>Its reactive power is free, as at a PV bus.</summary>
    Magnitude = 2,
}

/// <summary>
/// Newton's power flow in polar form. It moves the voltages of <paramref name="flows"/> from where they stand. One
/// thread's workspace.
/// </summary>
internal sealed class PowerFlow(AcGrid acGrid, AcCase acCase, AcFlows flows)
{
    private const int MostSteps = 12;

    // A tile's rows are the active and the reactive balance, and its columns are the angle and the magnitude.
    private readonly TiledMatrix<Tile2x2, Pair> jacobian = new(acGrid.Pattern);

    // Each bus's two mismatches, which the Jacobian then turns into the changes of its angle and its magnitude.
    private readonly Pair[] corrections = new Pair[acGrid.Buses.Length];

    public HeldVoltage[] Held { get; } = new HeldVoltage[acGrid.Buses.Length];

    /// <summary>Generation less load at each bus, where that is not free.</summary>
    public Complex[] ScheduledPower { get; } = new Complex[acGrid.Buses.Length];

    /// <summary>The Newton steps that it has ever taken.</summary>
    public long StepsTaken { get; private set; }

    /// <summary>Returns whether it brought every mismatch within a tolerance, in per unit.</summary>
    public bool Solve(double tolerance)
    {
        for (int step = 0; ; step++)
        {
            double largestMismatch = FindMismatches();
            if (largestMismatch <= tolerance)
                return true;
            if (step == MostSteps || !double.IsFinite(largestMismatch))
                return false;
            TakeStep();
        }
    }

    private static Pair AsPair(Complex power) => Vector128.Create(power.Real, power.Imaginary);

    /// <summary>Returns the largest.</summary>
    private double FindMismatches()
    {
        flows.Update();
        Pair largest = Pair.Zero;
        for (int bus = 0; bus < corrections.Length; bus++)
        {
            Pair mismatch = AsPair(ScheduledPower[bus] - flows.Outflows[bus]) * KeptBalances(bus);
            corrections[bus] = mismatch;
            largest = Vector128.Max(largest, Vector128.Abs(mismatch));
        }
        return Math.Max(largest[0], largest[1]);
    }

    private void TakeStep()
    {
        FillJacobian();
        jacobian.Factor();
        jacobian.Solve(corrections);
        for (int bus = 0; bus < corrections.Length; bus++)
        {
            flows.Angles[bus] += corrections[bus][0];
            flows.Magnitudes[bus] += corrections[bus][1];
        }
        StepsTaken++;
    }

    private void FillJacobian()
    {
        jacobian.Clear();
        for (int bus = 0; bus < corrections.Length; bus++)
        {
            Pair kept = KeptBalances(bus);
            Complex byAngle = Complex.Zero;
            Complex byMagnitude = flows.ShuntSlopes[bus];
            foreach (int terminal in acGrid.TerminalsAt[bus])
            {
                ref readonly TerminalFlow flow = ref flows.AtTerminals[terminal];
                byAngle += flow.ByAngle;
                byMagnitude += flow.ByNear;
                jacobian[acGrid.Terminals[terminal].Slot].Add(-AsPair(flow.ByAngle) * kept, AsPair(flow.ByFar) * kept);
            }

            // In place of a balance that is not kept, the row says that the angle or the magnitude stays.
            Pair angleStays = Vector128.Create(1 - kept[0], 0);
            Pair magnitudeStays = Vector128.Create(0, 1 - kept[1]);
            jacobian[bus] = new(AsPair(byAngle) * kept + angleStays, AsPair(byMagnitude) * kept + magnitudeStays);
        }
    }

    /// <summary>For a bus's active and its reactive balance: 1 if the bus must keep it, and otherwise 0.</summary>
    private Pair KeptBalances(int bus)
    {
        if (!acCase.IsLive(bus))
            return Pair.Zero;
        double active = Held[bus].HasFlag(HeldVoltage.Angle) ? 0 : 1;
        double reactive = Held[bus].HasFlag(HeldVoltage.Magnitude) ? 0 : 1;
        return Vector128.Create(active, reactive);
    }
}
