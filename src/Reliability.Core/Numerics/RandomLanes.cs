using System.Runtime.CompilerServices;

namespace Reliability.Core.Numerics;

/// <summary>The streams of <see cref="RandomStream.OfName"/> for four names, side by side.</summary>
internal struct RandomLanes(ulong parent, Vector256<ulong> hashes)
{
    private Vector256<ulong> counters = Mix(Vector256.Create(parent) ^ hashes);

    /// <summary>The top 52 bits become the fraction of a number from 1 to 2, which needs no conversion.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pack Next() =>
        ((Mix(counters += Vector256.Create(RandomStream.GoldenRatio)) >> 12).AsDouble() | Pack.One)
        - Vector256.Create(1 - 0.5 / (1L << 52));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> Mix(Vector256<ulong> z)
    {
        z = (z ^ (z >> 30)) * RandomStream.FirstFactor;
        z = (z ^ (z >> 27)) * RandomStream.SecondFactor;
        return z ^ (z >> 31);
    }
}
