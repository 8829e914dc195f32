using System.Numerics;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>The power that flows into a line at a terminal, and its derivatives, in per unit.</summary>
/// <param name="Power">The active and reactive power.</param>
/// <param name="ByAngle">Its derivative by the angle at the near bus less that at the far bus.</param>
/// <param name="ByNear">Its derivative by the magnitude of the voltage at the near bus.</param>
/// <param name="ByFar">Its derivative by the magnitude of the voltage at the far bus.</param>
internal readonly record struct TerminalFlow(Complex Power, Complex ByAngle, Complex ByNear, Complex ByFar);

/// <summary>A voltage at every bus, and the flows that follow from them, in per unit. One thread's workspace.</summary>
internal class AcFlows(AcGrid acGrid, AcCase acCase)
{
    private readonly Voltage[] voltages = new Voltage[acGrid.Buses.Length];

    /// <summary>The magnitude of each bus's voltage.</summary>
    public double[] Magnitudes { get; } = new double[acGrid.Buses.Length];

    /// <summary>The angle of each bus's voltage, in radians.</summary>
    public double[] Angles { get; } = new double[acGrid.Buses.Length];

    /// <summary>The flow at each terminal, which is 0 at one that is not live.</summary>
    public TerminalFlow[] AtTerminals { get; } = new TerminalFlow[acGrid.Terminals.Length];

    /// <summary>What each live bus gives to its lines and its shunt.</summary>
    public Complex[] Outflows { get; } = new Complex[acGrid.Buses.Length];

    /// <summary>The derivative of what each bus's shunt takes, by the magnitude of its voltage.</summary>
    public Complex[] ShuntSlopes { get; } = new Complex[acGrid.Buses.Length];

    protected AcGrid AcGrid => acGrid;

    protected AcCase AcCase => acCase;

    /// <summary>Works out all the flows from the present <see cref="Magnitudes"/> and <see cref="Angles"/>.</summary>
    public virtual void Update()
    {
        UpdateBuses();
        UpdateTerminals();
    }

    private void UpdateBuses()
    {
        for (int bus = 0; bus < voltages.Length; bus++)
        {
            double magnitude = Magnitudes[bus];
            (double sin, double cos) = Math.SinCos(Angles[bus]);
            voltages[bus] = new(new Complex(magnitude * cos, magnitude * sin), 1 / magnitude);

            Complex shuntPower = acGrid.Buses[bus].ShuntPower;
            ShuntSlopes[bus] = shuntPower * (2 * magnitude);
            Outflows[bus] = shuntPower * (magnitude * magnitude);
        }
    }

    private void UpdateTerminals()
    {
        for (int terminal = 0; terminal < AtTerminals.Length; terminal++)
        {
            if (!acCase.IsTerminalLive(terminal))
            {
                AtTerminals[terminal] = default;
                continue;
            }
            ref readonly Terminal end = ref acGrid.Terminals[terminal];
            Voltage near = voltages[end.NearBus];
            Voltage far = voltages[end.FarBus];
            double nearMagnitude = Magnitudes[end.NearBus];

            // One part of the power goes with the square of the near voltage, and one with the product of the two.
            Complex self = Complex.Conjugate(end.SelfAdmittance) * (nearMagnitude * nearMagnitude);
            Complex mutual = near.Phasor * Complex.Conjugate(end.MutualAdmittance * far.Phasor);
            Complex power = self + mutual;
            AtTerminals[terminal] = new(
                power,
                ByAngle: mutual.TimesJ(),
                ByNear: (self + self + mutual) * near.InverseMagnitude,
                ByFar: mutual * far.InverseMagnitude
            );
            Outflows[end.NearBus] += power;
        }
    }

    private readonly record struct Voltage(Complex Phasor, double InverseMagnitude);
}
