using System.Numerics;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>Complex numbers as vectors in the plane.</summary>
internal static class Phasors
{
    /// <summary>The scalar product. That of a price and a power is the cost of the power.</summary>
    public static double Dot(this Complex a, Complex b) => a.Real * b.Real + a.Imaginary * b.Imaginary;

    public static double SquaredMagnitude(this Complex a) => a.Dot(a);

    /// <summary>The product with the imaginary unit, which is a quarter turn.</summary>
    public static Complex TimesJ(this Complex a) => new(-a.Imaginary, a.Real);

    /// <summary>A measure of size that needs no square root.</summary>
    public static double OneNorm(this Complex a) => Math.Abs(a.Real) + Math.Abs(a.Imaginary);
}
