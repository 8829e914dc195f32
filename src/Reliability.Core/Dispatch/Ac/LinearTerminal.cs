using System.Numerics;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>One end of a line in Ben-Idris's linearised AC model, in per unit and radians.</summary>
/// <remarks>
/// Let V and V' be the near and the far voltage, and a the angle across the line less its shift. The power is then
/// ByNear * V + ByFar * V' + ByAngle * a + BySquaredAngle * a^2. That takes the leading voltage as 1, and sin a as a.
/// Chords of the parabola stand for a^2, which brings the losses.
/// </remarks>
/// <param name="ByNear">The coefficient of the voltage at the near bus.</param>
/// <param name="ByFar">The coefficient of the voltage at the far bus.</param>
/// <param name="Shift">The phase shift, as seen from this end.</param>
/// <param name="MostAngle">The angle at which the chords end.</param>
internal readonly record struct LinearTerminal(Complex ByNear, Complex ByFar, double Shift, double MostAngle)
{
    // The chords go on beyond the angle at the rating; and with no rating, beyond what any line carries.
    private const double MostShareOfRating = 1.1;
    private const double MostMva = 5000;
    private const double MostRadians = 1;

    public static int ChordCount => Knots.Length - 1;

    public Complex ByAngle => ByFar.TimesJ();

    public Complex BySquaredAngle => ByFar * -0.5;

    /// <summary>Where the chords meet, as shares of the largest angle.</summary>
    private static ReadOnlySpan<double> Knots => [0, 0.06, 0.15, 0.28, 0.45, 0.68, 1];

    /// <summary>One for each of the grid's terminals.</summary>
    public static LinearTerminal[] AllOf(AcGrid acGrid) =>
        [.. Enumerable.Range(0, acGrid.Terminals.Length).Select(terminal => Of(acGrid, terminal))];

    public double ChordWidth(int chord) => MostAngle * (Knots[chord + 1] - Knots[chord]);

    public double ChordSlope(int chord) => MostAngle * (Knots[chord + 1] + Knots[chord]);

    public TerminalFlow FlowAt(double nearVoltage, double farVoltage, double angleAcross)
    {
        double angle = angleAcross - Shift;
        (double square, double slope) = SquareByChords(angle);
        Complex power = ByNear * nearVoltage + ByFar * farVoltage + ByAngle * angle + BySquaredAngle * square;
        return new(power, ByAngle + BySquaredAngle * slope, ByNear, ByFar);
    }

    private static LinearTerminal Of(AcGrid acGrid, int terminal)
    {
        Terminal end = acGrid.Terminals[terminal];
        double lineShift = acGrid.Grid.Lines[Terminal.LineOf(terminal)].ShiftRadians;
        double shift = Terminal.IsStart(terminal) ? lineShift : -lineShift;
        Complex byNear = Complex.Conjugate(end.SelfAdmittance);
        Complex byFar = Complex.Conjugate(end.MutualAdmittance) * Complex.FromPolarCoordinates(1, shift);

        double mostPower = Math.Min(MostShareOfRating * end.Rating, MostMva / acGrid.BaseMva);
        double mostAngle = Math.Min(MostRadians, mostPower / Math.Abs(byFar.Imaginary));
        return new(byNear, byFar, shift, mostAngle);
    }

    /// <summary>What stands for the square of an angle, and its slope. Both are NaN beyond the last chord.</summary>
    private (double Square, double Slope) SquareByChords(double angle)
    {
        double size = Math.Abs(angle);
        for (int chord = 0; chord < ChordCount; chord++)
        {
            if (size <= MostAngle * Knots[chord + 1])
            {
                double slope = ChordSlope(chord);
                double square = slope * size - MostAngle * MostAngle * Knots[chord] * Knots[chord + 1];
                return (square, Math.CopySign(slope, angle));
            }
        }
        return (double.NaN, double.NaN);
    }
}
