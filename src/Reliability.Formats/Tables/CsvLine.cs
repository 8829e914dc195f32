using System.Runtime.CompilerServices;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>
/// A line of delimited text that is kept whole, so that a long series needs no string for each number. No cell of it
/// has anything to unescape, though a cell may stand in quotes.
/// </summary>
/// <param name="number">Where it stands in the file.</param>
/// <param name="text">The whole line.</param>
/// <param name="ends">Where each cell ends. The next begins behind the separator there.</param>
internal sealed class CsvLine(int number, string text, int[] ends) : SheetLine(number)
{
    public override int CellCount => ends.Length;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override ReadOnlySpan<char> SpanAt(int position)
    {
        if (position >= ends.Length)
            return [];

        int start = position == 0 ? 0 : ends[position - 1] + 1;
        ReadOnlySpan<char> cell = text.AsSpan(start, ends[position] - start).Trim();
        return cell is ['"', .., '"'] ? cell[1..^1].Trim() : cell;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double PlainNumberAt(int position, char decimalMark) =>
        PlainNumber.Parse(SpanAt(position), decimalMark);
}
