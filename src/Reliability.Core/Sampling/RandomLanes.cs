using System.Runtime.CompilerServices;

namespace Reliability.Core.Sampling;

/// <summary>The streams of <see cref="RandomStream.OfName"/> for eight names, side by side.</summary>
internal struct RandomLanes(ulong parent, Vector512<ulong> hashes)
{
    private Vector512<ulong> counters = Mix(Vector512.Create(parent) ^ hashes);

    /// <summary>The top 52 bits become the fraction of a number from 1 to 2, which needs no conversion.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pack Next() => ((Mix(counters += Vector512.Create(RandomStream.GoldenRatio)) >> 12).AsDouble() | Pack.One) - Vector512.Create(1 - 0.5 / (1L << 52));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ulong> Mix(Vector512<ulong> z)
    {
        z = (z ^ (z >> 30)) * RandomStream.FirstFactor;
        z = (z ^ (z >> 27)) * RandomStream.SecondFactor;
        return z ^ (z >> 31);
    }
}
