namespace Reliability.Formats.Text;

/// <summary>Learns from all the numbers of a table what a point and a comma mean in it.</summary>
/// <param name="usualDecimal">The decimal mark that goes with the table's separator, if any does.</param>
internal sealed class MarkSurvey(char? usualDecimal)
{
    private const int DigitsInGroup = 3;

    private readonly HashSet<int> ungroupedColumns = [];
    private bool showsDecimalPoint;
    private bool showsDecimalComma;

    /// <summary>The mark that the numbers show. It is the usual one if they show none, and null if both.</summary>
    private char? DecimalMark =>
        (showsDecimalPoint, showsDecimalComma) switch
        {
            (true, false) => '.',
            (false, true) => ',',
            (false, false) => usualDecimal,
            _ => null,
        };

    public void Add(ReadOnlySpan<char> number, int column)
    {
        ReadOnlySpan<char> unsigned = number.TrimStart('-');
        int digitsEnd = unsigned.IndexOfAnyExceptInRange('0', '9');
        if ((digitsEnd < 0 ? unsigned.Length : digitsEnd) > DigitsInGroup)
            ungroupedColumns.Add(column);

        int lastMarkAt = number.LastIndexOfAny('.', ',');
        if (lastMarkAt < 0)
            return;

        // Once a mark is known to be decimal, only the other can tell anything new.
        bool isKnown = number[lastMarkAt] == '.' ? showsDecimalPoint : showsDecimalComma;
        if (isKnown)
            return;

        char? shown = NumberText.DecimalMarkShownBy(number.ToString());
        showsDecimalPoint |= shown == '.';
        showsDecimalComma |= shown == ',';
    }

    /// <summary>
    /// The other mark parts thousands where that is certain: the numbers show their decimal mark or the table is
    /// comma-separated, and no number of the column goes without a separator that it could have.
    /// </summary>
    public NumberMarks MarksOf(int column)
    {
        bool isCertain = showsDecimalPoint || showsDecimalComma || usualDecimal == '.';
        if (DecimalMark is not { } mark || !isCertain || ungroupedColumns.Contains(column))
            return new NumberMarks(DecimalMark);
        return new NumberMarks(mark, Thousands: mark == '.' ? ',' : '.');
    }
}
