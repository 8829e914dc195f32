using System.Runtime.CompilerServices;
using static Reliability.Core.Numerics.SplitMix;

namespace Reliability.Core.Numerics;

/// <summary>The streams of <see cref="RandomStream.OfName"/> for four names, side by side.</summary>
internal struct RandomLanes(ulong parent, Vector256<ulong> hashes)
{
    private const double HalfStep = 0.5 / RandomStream.Steps;

    private Vector256<ulong> counters = Mix(Vector256.Create(parent) ^ hashes);

    /// <summary>The same numbers as each stream's <see cref="RandomStream.Next"/> would give.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Pack Next()
    {
        counters += Vector256.Create(GoldenRatio);
        Vector256<ulong> steps = Mix(counters) >> RandomStream.UnusedBits;

        // The bits become the fraction of a number from 1 to 2, which saves a conversion to double.
        Pack fromOneToTwo = steps.AsDouble() | Pack.One;
        return fromOneToTwo - Vector256.Create(1 - HalfStep);
    }
}
