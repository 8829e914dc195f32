using System.Runtime.CompilerServices;

namespace Reliability.Core.Numerics;

/// <summary>The arithmetic of the SplitMix64 generator, for one number and for four side by side.</summary>
internal static class SplitMix
{
    /// <summary>2^64 divided by the golden ratio: the step from one value of a counter to the next.</summary>
    public const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    private const ulong FirstFactor = 0xBF58476D1CE4E5B9;
    private const ulong SecondFactor = 0x94D049BB133111EB;

    /// <summary>The generator's finaliser: a hash in which every bit depends on every bit that goes in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * FirstFactor;
        bits = (bits ^ (bits >> 27)) * SecondFactor;
        return bits ^ (bits >> 31);
    }

    /// <inheritdoc cref="Mix(ulong)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<ulong> Mix(Vector256<ulong> bits)
    {
        bits = (bits ^ (bits >> 30)) * FirstFactor;
        bits = (bits ^ (bits >> 27)) * SecondFactor;
        return bits ^ (bits >> 31);
    }
}
