using System.Numerics;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>The flows of the linearised AC model.</summary>
internal sealed class LinearFlows(AcGrid ac, AcCase state) : AcFlows(ac, state)
{
    private readonly LinearLine[] lines = LinearLine.AllOf(ac);

    public override void Update()
    {
        for (int bus = 0; bus < Outflows.Length; bus++)
            (ShuntSlopes[bus], Outflows[bus]) = (Ac.Buses[bus].ShuntPower, Ac.Buses[bus].ShuntPower * Magnitudes[bus]);
        Array.Clear(AtTerminals);
        for (int index = 0; index < lines.Length; index++)
        {
            if (!State.IsTerminalLive(index))
                continue;
            (LinearLine line, int near, int far) = (lines[index], Ac.Terminals[index].Near, Ac.Terminals[index].Far);
            double angle = Angles[near] - Angles[far] - line.Shift;
            (double square, double slope) = line.Square(angle);
            Complex power =
                line.ByNear * Magnitudes[near]
                + line.ByFar * Magnitudes[far]
                + line.ByAngle * angle
                + line.ByLoss * square;
            AtTerminals[index] = new(power, line.ByAngle + line.ByLoss * slope, line.ByNear, line.ByFar);
            Outflows[near] += power;
        }
    }
}
