using System.Runtime.CompilerServices;
using static System.Runtime.Intrinsics.Vector256;

namespace Reliability.Core.Numerics;

/// <summary>The natural logarithm of four positive, normal numbers.</summary>
/// <remarks>
/// The logarithm of .NET is not inlined, which doubles the time to draw a year, and its last bit depends on the
/// processor.
/// </remarks>
internal static class Logarithm
{
    private const double LogOfTwo = 0.6931471805599453;

    // The layout of a double, and the bits of 1 and of √½ in it.
    private const int FractionBits = 52;
    private const ulong ExponentBias = 1023;
    private const ulong BitsOfOne = ExponentBias << FractionBits;
    private const ulong BitsOfRootOfHalf = 0x3FE6A09E667F3BCD;

    // Writing a whole number into the low bits of 2^52 adds that number to it, which saves a conversion to double.
    private const double TwoTo52 = 1L << FractionBits;

    /// <summary>
    /// Writes x as m × 2^k, with m within a factor of √2 of 1. Then ln x = k ln 2 + 2 artanh s, where s = (m - 1) / (m
    /// + 1).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Pack Of(Pack x)
    {
        Vector256<ulong> biasedExponent = (x.AsUInt64() + Create(BitsOfOne - BitsOfRootOfHalf)) >> FractionBits;
        Pack k = (biasedExponent.AsDouble() | Create(TwoTo52)) - Create(TwoTo52 + ExponentBias);
        Pack m = (x.AsUInt64() - (biasedExponent << FractionBits) + Create(BitsOfOne)).AsDouble();
        Pack s = (m - Pack.One) / (m + Pack.One);

        // With z = s², ten terms of the series give 2 artanh s = 2s + s z (2/3 + 2z/5 + 2z²/7 + ... + 2z⁸/19).
        Pack z = s * s;
        Pack z2 = z * z;
        Pack z4 = z2 * z2;
        Pack lowTerms = TwoTerms(z, 3) + TwoTerms(z, 7) * z2;
        Pack highTerms = TwoTerms(z, 11) + TwoTerms(z, 15) * z2 + z4 * (2.0 / 19);
        Pack series = lowTerms + highTerms * z4;
        return k * LogOfTwo + (s + s + s * z * series);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Pack TwoTerms(Pack z, int divisor) => Create(2.0 / divisor) + z * (2.0 / (divisor + 2));
}
