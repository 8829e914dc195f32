using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>How people begin a line that is not meant as data.</summary>
internal static class CommentMarks
{
    private static readonly string[] OfOtherLanguages = ["%", ";", "!", "*", "--", "/*", "REM "];
    private static readonly string[] WordsForNote = ["note", "notes", "source", "sources"];

    /// <summary>Whether a cell begins as a comment may, but as a name such as #2 or *North may too.</summary>
    public static bool MayBegin(ReadOnlySpan<char> cell)
    {
        if (cell is [] or [>= '0' and <= '9', ..])
            return false;

        foreach (string mark in OfOtherLanguages)
        {
            if (cell.StartsWith(mark, StringComparison.Ordinal))
                return true;
        }
        return cell is ['#', >= '0' and <= '9', ..];
    }

    /// <summary>Whether a cell is such as "Source: annual report".</summary>
    public static bool IsFootnote(ReadOnlySpan<char> cell)
    {
        int colon = cell.IndexOf(':');
        return colon > 0 && char.IsLetter(cell[0]) && WordsForNote.Contains(Spelling.Fold(cell[..colon].ToString()));
    }
}
