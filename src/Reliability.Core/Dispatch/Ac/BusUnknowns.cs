using System.Numerics;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>
/// The places of a bus's four unknowns in a vector, and in the rows and columns of a tile of <see cref="OpfMatrix"/>.
/// They are the steps of its angle, of its voltage, and of the prices of its two balances.
/// </summary>
internal static class BusUnknowns
{
    public const int Angle = 0;
    public const int Voltage = 1;
    public const int ActivePrice = 2;
    public const int ReactivePrice = 3;

    /// <summary>The rows of the two prices are the two balances, so a power fills both their places.</summary>
    public static Quad QuadOf(double angle, double voltage, Complex power) =>
        Vector256.Create(angle, voltage, power.Real, power.Imaginary);

    public static Quad QuadOf(Complex power) => QuadOf(angle: 0, voltage: 0, power);
}
