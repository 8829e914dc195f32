using System.Globalization;
using System.Text.RegularExpressions;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Walks through a RAW file: its header, and then the sections, which only their order tells apart.</summary>
internal sealed partial class RawFile
{
    private const int OldestRevision = 30;
    private const int NewestRevision = 35;

    private readonly string file;
    private ReadOnlyMemory<char> rest;
    private int line;
    private NetworkRecord? peeked;
    private bool hasQuit;

    public RawFile(string text, string file)
    {
        this.file = file;
        rest = text.AsMemory();
        ReadOnlyMemory<char> first = NextLine(skipBlank: true)
            ?? throw new MalformedFileException(new(file, 1), "the file is empty.");
        NetworkRecord header = RawTokenizer.Split(first, Here);
        if (header.Whole(1, "IC", NumberBounds.Status, absent: 0) == 1)
            throw header.Fault(1, "IC", "this file holds changes to another case, not a whole case.");
        BaseMva = header.Number(2, "SBASE", NumberBounds.Positive, absent: 100);
        Revision = RevisionOf(header, first.ToString());

        // Two lines of title, which may hold anything.
        NextLine(skipBlank: false);
        NextLine(skipBlank: false);
        if (Revision >= 34)
            SkipSystemWideData();
    }

    public int Revision { get; }

    public double BaseMva { get; }

    /// <summary>Whether the text has run out with no Q record to say that the data are complete.</summary>
    public bool IsCutOff => !hasQuit && Peek() is null;

    public InputPlace Here => new(file, line);

    /// <summary>The first line of each record of the next section. Take a record's further lines before asking for the next.</summary>
    /// <param name="name">What messages call the section.</param>
    /// <param name="isOptional">Whether the file may end before it.</param>
    public IEnumerable<NetworkRecord> Section(string name, bool isOptional = false)
    {
        if (isOptional && IsCutOff)
            yield break;

        while (!hasQuit)
        {
            NetworkRecord record = Peek()
                ?? throw new MalformedFileException(
                    Here,
                    $"the file ends before the 0 that closes the {name} data. Is it cut short?"
                );
            peeked = null;
            hasQuit = record.Fields is [RecordField only] && (only.Is("Q") || only.Is("q"));
            if (hasQuit || EndsSection(record))
                yield break;
            yield return record;
        }
    }

    /// <summary>A further line of a record. It may start with 0, or be blank to take every default.</summary>
    public NetworkRecord NextLineOf(NetworkRecord first) =>
        NextLine(skipBlank: false) is { } text
            ? RawTokenizer.Split(text, Here)
            : throw new MalformedFileException(first.Place, "the file ends in the middle of this record.");

    /// <summary>Passes over a section, and gives its first line if it has any.</summary>
    public NetworkRecord? Skip(string name) =>
        Section(name, isOptional: true).Aggregate((NetworkRecord?)null, (first, record) => first ?? record);

    private static bool EndsSection(NetworkRecord record) =>
        record[1].Is("0") && record.Fields.Skip(1).All(field => field.Number is null);

    /// <summary>Up to revision 30, PSS/E states it only in the comment.</summary>
    private static int RevisionOf(NetworkRecord header, string text)
    {
        long? stated = RevisionInComment().Match(text) is { Success: true } match
            ? long.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            : null;
        if (header[3].IsAbsent && stated is null)
            throw header.Fault(
                3,
                "REV",
                $"the file does not state its PSS/E revision. If it is one of {OldestRevision} to {NewestRevision}, write that here."
            );

        long revision = header.Whole(3, "REV", NumberBounds.NotNegative, stated);
        return revision is >= OldestRevision and <= NewestRevision
            ? (int)revision
            : throw header.Fault(
                3,
                "REV",
                $"PSS/E revision {revision} is not read. Save the case as one of revisions {OldestRevision} to {NewestRevision}."
            );
    }

    /// <summary>Its lines start with a keyword. Some programs leave the whole section out.</summary>
    private void SkipSystemWideData()
    {
        while (Peek() is { } record && record[1].Text.Span is [>= 'A' and <= 'Z', _, ..])
            peeked = null;
        if (Peek() is { } next && EndsSection(next))
            peeked = null;
    }

    private NetworkRecord? Peek()
    {
        while (peeked is null && NextLine(skipBlank: true) is { } text)
            peeked = RawTokenizer.Split(text, Here) is { Fields.Count: > 0 } record ? record : null;
        return peeked;
    }

    private ReadOnlyMemory<char>? NextLine(bool skipBlank)
    {
        while (!rest.IsEmpty)
        {
            ReadOnlyMemory<char> text = rest.Span.IndexOf('\n') is >= 0 and int end ? rest[..(end + 1)] : rest;
            rest = rest[text.Length..];
            line++;
            text = text.Trim();
            if (!text.Span.StartsWith("@!") && !(skipBlank && text.IsEmpty))
                return text;
        }
        return null;
    }

    [GeneratedRegex(@"PSS.{0,4}E[- ]([0-9]{2})\b")]
    private static partial Regex RevisionInComment();
}
