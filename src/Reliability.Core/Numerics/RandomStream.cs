using System.Runtime.CompilerServices;
using static Reliability.Core.Numerics.SplitMix;

namespace Reliability.Core.Numerics;

/// <summary>A counter-based stream: its nth number is a hash of its key and n, by the SplitMix64 finaliser.</summary>
/// <remarks>
/// Keys are made from (seed, year, name), so no draw depends on threads, row order or any other component.
/// </remarks>
internal struct RandomStream(ulong key)
{
    /// <summary>A draw takes the top 52 bits of a hash, as many as the fraction of a double holds.</summary>
    public const int UnusedBits = 64 - 52;

    /// <summary>Those bits pick one of this many equal steps from 0 to 1, and the draw is its middle.</summary>
    public const long Steps = 1L << 52;

    private ulong counter = key;

    /// <summary>The key of one of a parent key's many independent children.</summary>
    public static ulong Child(ulong parent, ulong child) => Mix(parent ^ Mix(child + GoldenRatio));

    /// <inheritdoc cref="Child(ulong, ulong)"/>
    public static ulong Child(ulong parent, string name) => Mix(parent ^ Hash(name));

    /// <summary>
    /// The stream whose key is <see cref="Child(ulong, string)"/>, for a name whose <see cref="Hash"/> is at hand.
    /// </summary>
    public static RandomStream OfName(ulong parent, ulong hash) => new(Mix(parent ^ hash));

    /// <summary>The same on every machine and in every run, which <see cref="string.GetHashCode()"/> is not.</summary>
    public static ulong Hash(string name) => name.Aggregate(GoldenRatio, (hash, letter) => Mix(hash + letter));

    /// <summary>Uniform, strictly between 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Next()
    {
        counter += GoldenRatio;
        long step = (long)(Mix(counter) >> UnusedBits);
        return (step + 0.5) / Steps;
    }

    /// <summary>An index, drawn with the weights whose <see cref="RunningSum"/> is given.</summary>
    public int Pick(double[] cumulative) => IndexAt(cumulative, Next());

    /// <summary>The index at which a running sum reaches a share, from 0 to 1, of its total.</summary>
    public static int IndexAt(double[] cumulative, double point)
    {
        int found = Array.BinarySearch(cumulative, point * cumulative[^1]);
        return found < 0 ? ~found : found;
    }

    public static double[] RunningSum(IEnumerable<double> weights)
    {
        double[] sums = [.. weights];
        for (int i = 1; i < sums.Length; i++)
            sums[i] += sums[i - 1];
        return sums;
    }
}
