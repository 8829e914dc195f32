using System.Runtime.CompilerServices;

namespace Reliability.Core.Numerics;

/// <summary>The indices of the true lanes of one pack's comparison, for a foreach.</summary>
/// <param name="pack">Which pack of its vector was compared. The indices count from the start of that vector.</param>
/// <param name="comparison">The result of the comparison.</param>
internal struct TrueLanes(int pack, Pack comparison)
{
    // One bit for each true lane that has not been given yet.
    private uint remaining = comparison.ExtractMostSignificantBits();

    public int Current { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Any(Pack comparison) => comparison.ExtractMostSignificantBits() != 0;

    public readonly TrueLanes GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (remaining == 0)
            return false;
        Current = pack * Lanes.PackSize + (int)uint.TrailingZeroCount(remaining);

        // This clears the lowest bit that is set.
        remaining &= remaining - 1;
        return true;
    }
}
