using System.Runtime.CompilerServices;
using static System.Runtime.Intrinsics.Vector256;

namespace Reliability.Core.Numerics;

/// <summary>The natural logarithm of four positive, normal numbers.</summary>
/// <remarks>The library's is not inlined, which doubles the time to draw a year, and its last bit depends on the processor.</remarks>
internal static class Logarithm
{
    private const ulong RootOfHalfBits = 0x3FE6A09E667F3BCD;

    // A whole number written into the low bits of this one adds to it, which needs no conversion.
    private const double TwoTo52 = 1L << 52;

    /// <summary>With x = m × 2^k and m within a factor of √2 of 1, it is k ln 2 + 2 artanh((m - 1) / (m + 1)), by ten terms of the series.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Pack Of(Pack x)
    {
        Vector256<ulong> exponent = (x.AsUInt64() + Create((1023UL << 52) - RootOfHalfBits)) >> 52;
        Pack k = (exponent.AsDouble() | Create(TwoTo52)) - Create(TwoTo52 + 1023),
            m = (x.AsUInt64() - (exponent << 52) + Create(1023UL << 52)).AsDouble();
        Pack s = (m - Pack.One) / (m + Pack.One),
            z = s * s,
            z2 = z * z,
            z4 = z2 * z2;
        Pack rest = Pair(z, 3) + Pair(z, 7) * z2 + (Pair(z, 11) + Pair(z, 15) * z2 + z4 * (2.0 / 19)) * z4;
        return k * 0.6931471805599453 + (s + s + s * z * rest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Pack Pair(Pack z, int divisor) => Create(2.0 / divisor) + z * (2.0 / (divisor + 2));
}
