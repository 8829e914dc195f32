using System.Numerics;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>The power that flows into a line at a terminal, and its derivatives.</summary>
/// <param name="Power">In per unit.</param>
/// <param name="ByAngle">By the angle here less that at the far end.</param>
/// <param name="ByNear">By the magnitude of the voltage here.</param>
/// <param name="ByFar">By that at the far end.</param>
internal readonly record struct Flow(Complex Power, Complex ByAngle, Complex ByNear, Complex ByFar);

/// <summary>A voltage at every bus, and the flows that follow from them, in per unit. One thread's workspace.</summary>
internal class AcFlows(AcGrid ac, AcCase state)
{
    private readonly (Complex Phasor, double Reciprocal)[] voltages = new (Complex, double)[ac.Buses.Length];

    public double[] Magnitudes { get; } = new double[ac.Buses.Length];

    public double[] Angles { get; } = new double[ac.Buses.Length];

    /// <summary>None at a terminal that is not live.</summary>
    public Flow[] AtTerminals { get; } = new Flow[ac.Terminals.Length];

    /// <summary>What each live bus gives to its lines and its shunt.</summary>
    public Complex[] Outflows { get; } = new Complex[ac.Buses.Length];

    /// <summary>The derivative of what each bus's shunt takes, by its voltage.</summary>
    public Complex[] ShuntSlopes { get; } = new Complex[ac.Buses.Length];

    protected AcGrid Ac => ac;

    protected AcCase State => state;

    public virtual void Update()
    {
        for (int bus = 0; bus < voltages.Length; bus++)
        {
            (double magnitude, (double sin, double cos)) = (Magnitudes[bus], Math.SinCos(Angles[bus]));
            voltages[bus] = (new(magnitude * cos, magnitude * sin), 1 / magnitude);
            ShuntSlopes[bus] = ac.Buses[bus].ShuntPower * (2 * magnitude);
            Outflows[bus] = ac.Buses[bus].ShuntPower * (magnitude * magnitude);
        }
        for (int index = 0; index < AtTerminals.Length; index++)
        {
            if (!state.IsTerminalLive(index))
            {
                AtTerminals[index] = default;
                continue;
            }
            ref readonly Terminal end = ref ac.Terminals[index];
            Complex own = Complex.Conjugate(end.Own) * (Magnitudes[end.Near] * Magnitudes[end.Near]);
            Complex cross = voltages[end.Near].Phasor * Complex.Conjugate(end.Mutual * voltages[end.Far].Phasor);
            AtTerminals[index] = new(
                own + cross,
                cross.Turned(),
                (own + own + cross) * voltages[end.Near].Reciprocal,
                cross * voltages[end.Far].Reciprocal
            );
            Outflows[end.Near] += own + cross;
        }
    }
}
