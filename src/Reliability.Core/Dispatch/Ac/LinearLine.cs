using System.Numerics;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>One end of a line in Ben-Idris's linearised AC model.</summary>
/// <remarks>
/// With a the angle across it less its shift, its power is ByNear * V + ByFar * V' + ByAngle * a + ByLoss * a^2.
/// That takes the leading voltage as 1, and sin a as a. Chords stand for a^2.
/// </remarks>
/// <param name="ByNear">The coefficient of the voltage here.</param>
/// <param name="ByFar">That of the voltage at the far end.</param>
/// <param name="Shift">In radians, as seen from this end.</param>
/// <param name="MostAngle">Where the chords end.</param>
internal readonly record struct LinearLine(Complex ByNear, Complex ByFar, double Shift, double MostAngle)
{
    /// <summary>Where the chords meet, as shares of the largest angle.</summary>
    public static ReadOnlySpan<double> Knots => [0, 0.06, 0.15, 0.28, 0.45, 0.68, 1];

    public Complex ByAngle => ByFar.Turned();

    public Complex ByLoss => ByFar * -0.5;

    public static LinearLine[] AllOf(AcGrid ac) =>
        [
            .. ac.Terminals.Select(
                (end, index) =>
                {
                    double shift = ac.Grid.Lines[index / 2].ShiftRadians * (index % 2 == 0 ? 1 : -1);
                    Complex byFar = Complex.Conjugate(end.Mutual) * Complex.FromPolarCoordinates(1, shift);

                    // Beyond the angle at the rating; and with no rating, beyond what any line carries.
                    double mostPower = Math.Min(1.1 * end.Rating, 5000 / ac.BaseMva);
                    return new LinearLine(
                        Complex.Conjugate(end.Own),
                        byFar,
                        shift,
                        Math.Min(1, mostPower / Math.Abs(byFar.Imaginary))
                    );
                }
            ),
        ];

    public double Width(int chord) => MostAngle * (Knots[chord + 1] - Knots[chord]);

    public double Slope(int chord) => MostAngle * (Knots[chord + 1] + Knots[chord]);

    /// <summary>What stands for the square of an angle, and its slope. They are not numbers beyond the last chord.</summary>
    public (double Value, double Slope) Square(double angle)
    {
        for (int chord = 0; chord < Knots.Length - 1; chord++)
        {
            if (Math.Abs(angle) <= MostAngle * Knots[chord + 1])
                return (
                    Slope(chord) * Math.Abs(angle) - MostAngle * MostAngle * Knots[chord] * Knots[chord + 1],
                    Math.CopySign(Slope(chord), angle)
                );
        }
        return (double.NaN, double.NaN);
    }
}
