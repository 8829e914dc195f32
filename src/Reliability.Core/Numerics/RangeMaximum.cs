using System.Numerics;
using System.Runtime.CompilerServices;

namespace Reliability.Core.Numerics;

/// <summary>
/// The largest value in any range of a fixed series, from two table look-ups for a range of up to 127 values.
/// </summary>
internal sealed class RangeMaximum
{
    // Longer windows would push the table out of the processor's cache for the sake of rare long ranges.
    private const int Levels = 7;
    private const int TopLevel = Levels - 1;
    private const int LongestWindow = 1 << TopLevel;

    private readonly int length;

    // One row for each level. Entry i of a row is the maximum of the window of 2^level values that starts at i.
    private readonly double[] table;

    public RangeMaximum(ReadOnlySpan<double> values)
    {
        length = values.Length;
        table = new double[Levels * length];
        values.CopyTo(table);
        for (int level = 1; level < Levels; level++)
        {
            int row = level * length;
            int rowBelow = row - length;
            int halfWindow = 1 << (level - 1);
            for (int i = 0; i + halfWindow < length; i++)
                table[row + i] = Math.Max(table[rowBelow + i], table[rowBelow + i + halfWindow]);
        }
    }

    /// <summary>The maximum from one index to another, both included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Between(int first, int last)
    {
        double maximum = double.NegativeInfinity;
        while (last - first + 1 >= 2 * LongestWindow)
        {
            maximum = double.MaxNative(maximum, table[TopLevel * length + first]);
            first += LongestWindow;
        }

        // Two windows cover the rest, one from each end. They may overlap.
        int level = BitOperations.Log2((uint)(last - first + 1));
        int row = level * length;
        double ofFirstWindow = table[row + first];
        double ofLastWindow = table[row + last + 1 - (1 << level)];
        return double.MaxNative(maximum, double.MaxNative(ofFirstWindow, ofLastWindow));
    }
}
