using System.Runtime.CompilerServices;

namespace Reliability.Core.Numerics;

/// <summary>A counter-based stream: its nth number is a hash of its key and n, by the SplitMix64 finaliser.</summary>
/// <remarks>Keys are made from (seed, year, name), so no draw depends on threads, row order or any other component.</remarks>
internal struct RandomStream(ulong key)
{
    public const ulong GoldenRatio = 0x9E3779B97F4A7C15,
        FirstFactor = 0xBF58476D1CE4E5B9,
        SecondFactor = 0x94D049BB133111EB;

    private ulong counter = key;

    /// <summary>The key of one of a parent key's many independent children.</summary>
    public static ulong Child(ulong parent, ulong child) => Mix(parent ^ Mix(child + GoldenRatio));

    public static ulong Child(ulong parent, string name) => Mix(parent ^ Hash(name));

    /// <summary>As <see cref="Child(ulong, string)"/>, for a name whose <see cref="Hash"/> is at hand.</summary>
    public static RandomStream OfName(ulong parent, ulong hash) => new(Mix(parent ^ hash));

    /// <summary>The same on every machine and in every run, as <see cref="string.GetHashCode()"/> is not.</summary>
    public static ulong Hash(string name) => name.Aggregate(GoldenRatio, (hash, letter) => Mix(hash + letter));

    /// <summary>Uniform, strictly between 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Next() => ((long)(Mix(counter += GoldenRatio) >> 12) + 0.5) / (1L << 52);

    /// <summary>An index, drawn with the probabilities whose running sum is given.</summary>
    public int Pick(double[] cumulative) => IndexAt(cumulative, Next());

    /// <summary>The index at a point from 0 to 1 of a running sum.</summary>
    public static int IndexAt(double[] cumulative, double point)
    {
        int found = Array.BinarySearch(cumulative, point * cumulative[^1]);
        return found < 0 ? ~found : found;
    }

    public static double[] RunningSum(IEnumerable<double> weights)
    {
        double sum = 0;
        return [.. weights.Select(weight => sum += weight)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * FirstFactor;
        z = (z ^ (z >> 27)) * SecondFactor;
        return z ^ (z >> 31);
    }
}
