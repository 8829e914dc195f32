using System.Numerics;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>Complex numbers as vectors in the plane.</summary>
internal static class Phasors
{
    /// <summary>The cost of a power at a price, say.</summary>
    public static double Dot(this Complex a, Complex b) => a.Real * b.Real + a.Imaginary * b.Imaginary;

    /// <summary>Times the imaginary unit.</summary>
    public static Complex Turned(this Complex a) => new(-a.Imaginary, a.Real);

    /// <summary>A magnitude that needs no root.</summary>
    public static double Size(this Complex a) => Math.Abs(a.Real) + Math.Abs(a.Imaginary);
}
