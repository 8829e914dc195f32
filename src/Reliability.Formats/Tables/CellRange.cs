using System.Globalization;

namespace Reliability.Formats.Tables;

/// <summary>A block of a sheet's cells. Lines count from 1 and positions from 0, and both ends are included.</summary>
internal sealed record CellRange(int FirstLine, int LastLine, int FirstPosition, int LastPosition)
{
    private const int LettersInAlphabet = 26;

    /// <summary>The last column is XFD, so a fourth letter is enough to show that a cell is past it.</summary>
    private const int MostLettersRead = 4;

    /// <summary>Reads a range such as G2:G3, or a single cell.</summary>
    /// <exception cref="FormatException">The text is neither.</exception>
    public static CellRange Parse(string text)
    {
        string[] ends = text.Split(':');
        return new CellRange(LineOf(ends[0]), LineOf(ends[^1]), PositionOf(ends[0]), PositionOf(ends[^1]));
    }

    /// <summary>0 for A5, 25 for Z5, 26 for AA5, and so on.</summary>
    public static int PositionOf(string cellName)
    {
        int columnNumber = 0;
        for (int at = 0; at < Math.Min(cellName.Length, MostLettersRead) && char.IsAsciiLetterUpper(cellName[at]); at++)
            columnNumber = columnNumber * LettersInAlphabet + (cellName[at] - 'A' + 1);
        return columnNumber - 1;
    }

    /// <summary>A name such as B5.</summary>
    public static string NameOf(int position, int line) => $"{ColumnLetters(position)}{line}";

    public override string ToString() => $"{NameOf(FirstPosition, FirstLine)}:{NameOf(LastPosition, LastLine)}";

    private static int LineOf(string cellName) =>
        int.Parse(string.Concat(cellName.SkipWhile(char.IsAsciiLetter)), CultureInfo.InvariantCulture);

    /// <summary>A for position 0, Z for 25, AA for 26, and so on.</summary>
    private static string ColumnLetters(int position)
    {
        string leading = position < LettersInAlphabet ? "" : ColumnLetters(position / LettersInAlphabet - 1);
        char last = (char)('A' + position % LettersInAlphabet);
        return leading + last;
    }
}
