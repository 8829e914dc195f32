using System.Text.RegularExpressions;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Matpower;

/// <summary>The values in a case file. It may hold nothing but assignments of literals, since any other code could change them.</summary>
internal sealed partial class MatpowerFile
{
    private readonly MatlabScanner scanner;
    private readonly string file;
    private RecordField token;

    public MatpowerFile(string text, string file)
    {
        this.file = file;
        scanner = new(text, file);
        token = scanner.Next();
        SkipEmptyStatements();
        if (token.Is("function"))
            ReadHeader();
        ReadBody();
    }

    /// <summary>What the names of the case's values start with. Version 1 has a variable for each, and so no prefix.</summary>
    public string Prefix { get; private set; } = "mpc.";

    public OrderedDictionary<string, MatpowerValue> Values { get; } = [];

    private bool AtStatementEnd => token.IsAbsent || token.Is("\n") || token.Is(";") || token.Is(",");

    private RecordField Take()
    {
        (RecordField taken, token) = (token, scanner.Next());
        return taken;
    }

    private void SkipEmptyStatements()
    {
        while (AtStatementEnd && !token.IsAbsent)
            Take();
    }

    private void ReadHeader()
    {
        Take();
        List<string> outputs = [];
        while (!token.Is("=") && !token.Is("\n") && !token.IsAbsent)
        {
            if (Take().ToString() is var name && Name().IsMatch(name))
                outputs.Add(name);
        }
        if (token.Is("="))
            Prefix = outputs is [string only] ? $"{only}." : "";
        while (!AtStatementEnd)
            Take();
        SkipEmptyStatements();
    }

    private void ReadBody()
    {
        bool hasEnded = false;
        for (; !token.IsAbsent; SkipEmptyStatements())
        {
            RecordField first = Take();
            if (first.Is("end") || first.Is("endfunction") || first.Is("return"))
                hasEnded = true;
            else if (hasEnded || !ReadAssignment(first))
                throw RefusalOfCode(first);
        }
    }

    private bool ReadAssignment(RecordField name)
    {
        if (name.IsQuoted || !Name().IsMatch(name.Text.Span) || $"{name}." == Prefix || !token.Is("="))
            return false;

        Take();
        InputPlace place = new(file, name.Line);
        if (token.Is("[") || token.Is("{"))
            Values[name.ToString()] = new(place, ReadRows(name));
        else if (token.IsQuoted || token.Number is not null)
            Values[name.ToString()] = new(place, [new(place, [Take()])]);
        else
            return false;
        return AtStatementEnd;
    }

    private List<NetworkRecord> ReadRows(RecordField name)
    {
        string closer = Take().Is("[") ? "]" : "}";
        List<NetworkRecord> rows = [];
        List<RecordField> fields = [];
        while (true)
        {
            RecordField next = Take();
            if (next.IsAbsent || next.Is("="))
                throw new MalformedFileException(new(file, name.Line), $"{name} is never closed with {closer}.");

            if (next.Is(closer) || next.Is(";") || next.Is("\n"))
            {
                if (fields.Count > 0)
                    rows.Add(new(new(file, fields[0].Line), [.. fields]));
                if (next.Is(closer))
                    return rows;
                fields.Clear();
            }
            else if (next.IsQuoted || next.Number is not null)
            {
                fields.Add(next);
            }
            else if (!next.Is(",") || token.Is(","))
            {
                throw new MalformedFileException(
                    new(file, next.Line, $"{fields.Count + 1}"),
                    $"{next.Quote()} is not a number."
                );
            }
        }
    }

    /// <summary>Points at the first line that assigns to the case, if there is one, since that is what the user must deal with.</summary>
    private MalformedFileException RefusalOfCode(RecordField first)
    {
        const string Advice = "Code is not run here. Load the case in MATPOWER, and write it out again with savecase.";
        for (RecordField start = first; !start.IsAbsent; SkipEmptyStatements(), start = Take())
        {
            bool assigns = start.Equals(first);
            while (!token.Is("\n") && !token.IsAbsent)
                assigns |= Take().Is("=");
            if (assigns && Prefix.Length > 0 && start.Text.Span.StartsWith(Prefix))
                return new(
                    new(file, start.Line),
                    $"{start.Quote()} is set here by code rather than by plain data. {Advice}"
                );
        }
        return new(
            new(file, first.Line),
            $"{first.Quote()} starts code rather than data, which might change the case. {Advice}"
        );
    }

    [GeneratedRegex(@"^[A-Za-z][A-Za-z0-9_.]{0,200}\z")]
    private static partial Regex Name();
}
