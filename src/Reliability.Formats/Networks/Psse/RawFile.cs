using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Walks through a RAW file: its header, and then the sections, which only their order tells apart.</summary>
internal sealed class RawFile
{
    private const string CommentLineMark = "@!";

    private readonly string file;
    private readonly List<NetworkRecord> systemWideData = [];
    private ReadOnlyMemory<char> unreadText;
    private int lineNumber;

    /// <summary>A record that has been read from the text, but not yet taken.</summary>
    private NetworkRecord? peeked;

    /// <summary>Whether the Q record, which ends the data, has been taken.</summary>
    private bool hasQuit;

    public RawFile(string text, string file, ImportNotes notes)
    {
        this.file = file;
        unreadText = text.AsMemory();
        if (NextFilledLine() is not { } firstLine)
            throw new MalformedFileException(new InputPlace(file, Line: 1), "the file is empty.");
        RawHeader header = new(firstLine, Here, notes);
        BaseMva = header.BaseMva;

        SkipTitle("first");
        SkipTitle("second");
        Revision = header.Revision(firstRecord: Peek());
        if (Revision >= 34)
            ReadSystemWideData();
    }

    public int Revision { get; }

    public double BaseMva { get; }

    /// <summary>From revision 34, the records before the buses, each of which starts with a keyword.</summary>
    public IReadOnlyList<NetworkRecord> SystemWideData => systemWideData;

    /// <summary>Whether the text has run out with no Q record to say that the data are complete.</summary>
    public bool IsCutOff => !hasQuit && Peek() is null;

    public InputPlace Here => new(file, lineNumber);

    /// <summary>
    /// The first line of each record of the next section. Take a record's further lines before asking for the next.
    /// </summary>
    /// <param name="name">What messages call the section.</param>
    /// <param name="isOptional">Whether the file may end before it.</param>
    public IEnumerable<NetworkRecord> Section(string name, bool isOptional = false)
    {
        if (isOptional && IsCutOff)
            yield break;

        while (!hasQuit)
        {
            if (Take() is not { } record)
            {
                string cause = $"the file ends before the 0 that closes the {name} data. Is it cut short?";
                throw new MalformedFileException(Here, cause);
            }

            hasQuit = IsQuit(record);
            if (hasQuit || EndsSection(record))
                yield break;
            yield return record;
        }
    }

    /// <summary>A further line of a record. It may start with 0, or be blank to take every default.</summary>
    public NetworkRecord NextLineOf(NetworkRecord firstLine)
    {
        if (NextLine() is not { } text)
            throw new MalformedFileException(firstLine.Place, "the file ends in the middle of this record.");
        return Split(text);
    }

    /// <summary>Passes over the next section, before which the file may end.</summary>
    public void Skip(string name)
    {
        foreach (NetworkRecord _ in Section(name, isOptional: true))
        {
            // Taking the records is all that is needed.
        }
    }

    /// <summary>Refuses a number where this revision has a name, since all that follows would be misread.</summary>
    public void RequireName(NetworkRecord record, RecordColumn name, string owner)
    {
        if (record[name].Number is null)
            return;

        string cause =
            $"revision {Revision} has the name of the {owner} here, not a number. "
            + "Is the revision in the header right?";
        throw record.Fault(name, cause);
    }

    private static bool IsQuit(NetworkRecord record) =>
        record.Fields.Count == 1 && (record[1].Is("Q") || record[1].Is("q"));

    /// <summary>A section ends with a 0 that no other number follows.</summary>
    private static bool EndsSection(NetworkRecord record) =>
        record[1].Is("0") && record.Fields.Skip(1).All(field => field.Number is null);

    /// <summary>A keyword starts with a capital letter and, unlike Q, has more than one character.</summary>
    private static bool StartsWithKeyword(NetworkRecord record)
    {
        ReadOnlySpan<char> word = record[1].Text.Span;
        return word.Length > 1 && char.IsAsciiLetterUpper(word[0]);
    }

    /// <summary>A title may hold anything but a bus, which would be lost without a word.</summary>
    private void SkipTitle(string ordinal)
    {
        if (NextLine() is not { } text || RawTokenizer.TrySplit(text, Here) is not { } record)
            return;
        if (!RawBusShape.IsOfAnyRevision(record))
            return;

        string cause =
            $"this looks like the record of bus {record[1]}, but it is taken as the {ordinal} title line. "
            + "Two lines of title follow the file's first line, even if they are blank.";
        throw new MalformedFileException(Here, cause);
    }

    /// <summary>Some programs leave this whole section out.</summary>
    private void ReadSystemWideData()
    {
        while (Peek() is { } record && StartsWithKeyword(record))
        {
            systemWideData.Add(record);

            Take();
        }
        if (Peek() is { } next && EndsSection(next))
            Take();
    }

    private NetworkRecord? Take()
    {
        NetworkRecord? record = Peek();
        peeked = null;
        return record;
    }

    /// <summary>The next line that has any field, or null at the end of the text.</summary>
    private NetworkRecord? Peek()
    {
        while (peeked is null && NextFilledLine() is { } text)
        {
            NetworkRecord record = Split(text);
            if (record.Fields.Count > 0)
                peeked = record;
        }
        return peeked;
    }

    private NetworkRecord Split(ReadOnlyMemory<char> line) => RawTokenizer.Split(line, Here);

    private ReadOnlyMemory<char>? NextFilledLine()
    {
        while (NextLine() is { } text)
        {
            if (!text.IsEmpty)
                return text;
        }
        return null;
    }

    /// <summary>The next line that is not a comment, with no space around it; null at the end of the text.</summary>
    private ReadOnlyMemory<char>? NextLine()
    {
        while (!unreadText.IsEmpty)
        {
            int lineBreak = unreadText.Span.IndexOf('\n');
            int length = lineBreak >= 0 ? lineBreak + 1 : unreadText.Length;
            ReadOnlyMemory<char> text = unreadText[..length].Trim();
            unreadText = unreadText[length..];
            lineNumber++;
            if (!text.Span.StartsWith(CommentLineMark))
                return text;
        }
        return null;
    }
}
