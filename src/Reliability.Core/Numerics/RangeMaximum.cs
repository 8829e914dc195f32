using System.Numerics;
using System.Runtime.CompilerServices;

namespace Reliability.Core.Numerics;

/// <summary>The largest value in any range of a fixed series, from two table look-ups for a range of up to 127.</summary>
internal sealed class RangeMaximum
{
    // Longer windows would push the table out of the processor's cache for the sake of rare long ranges.
    private const int Levels = 7;
    private const int LongestWindow = 1 << (Levels - 1);

    private readonly int length;

    // At level * length + i: the maximum of the 2^level values from i on.
    private readonly double[] table;

    public RangeMaximum(ReadOnlySpan<double> values)
    {
        length = values.Length;
        table = new double[Levels * length];
        values.CopyTo(table);
        for (int level = 1; level < Levels; level++)
        {
            int below = (level - 1) * length,
                half = 1 << (level - 1);
            for (int i = 0; i + half < length; i++)
                table[level * length + i] = Math.Max(table[below + i], table[below + i + half]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Between(int first, int last)
    {
        double maximum = double.NegativeInfinity;
        for (; last - first + 1 >= 2 * LongestWindow; first += LongestWindow)
            maximum = double.MaxNative(maximum, table[(Levels - 1) * length + first]);

        int level = BitOperations.Log2((uint)(last - first + 1)),
            row = level * length;
        return double.MaxNative(maximum, double.MaxNative(table[row + first], table[row + last + 1 - (1 << level)]));
    }
}
