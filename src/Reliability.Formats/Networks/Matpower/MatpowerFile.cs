using System.Text.RegularExpressions;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Matpower;

/// <summary>
/// The values in a case file. It may hold nothing but assignments of literals, since any other code could change them.
/// </summary>
internal sealed partial class MatpowerFile
{
    private const string AdviceOnCode =
        "Code is not run here. Load the case in MATPOWER, and write it out again with savecase.";

    private readonly MatlabScanner scanner;
    private readonly string file;

    /// <summary>The token that <see cref="Take"/> gives next.</summary>
    private RecordField upcoming;

    public MatpowerFile(string text, string file)
    {
        this.file = file;
        scanner = new MatlabScanner(text, file);
        upcoming = scanner.Next();
        SkipEmptyStatements();
        if (upcoming.Is("function"))
            ReadFunctionHeader();
        ReadBody();
    }

    /// <summary>
    /// What the names of the case's values start with. Version 1 has a variable for each value, and so no prefix.
    /// </summary>
    public string Prefix { get; private set; } = "mpc.";

    /// <summary>Whether the values are the fields of one struct, as they are from version 2.</summary>
    public bool IsStruct => Prefix.Length > 0;

    /// <summary>The values by their whole names, such as mpc.bus.</summary>
    public OrderedDictionary<string, MatpowerValue> Values { get; } = [];

    private bool AtFileEnd => upcoming.IsAbsent;

    private bool AtLineEnd => AtFileEnd || upcoming.Is("\n");

    private bool AtStatementEnd => AtLineEnd || upcoming.Is(";") || upcoming.Is(",");

    private static bool IsLiteral(RecordField token) => token.IsQuoted || token.Number is not null;

    private RecordField Take()
    {
        RecordField taken = upcoming;
        upcoming = scanner.Next();
        return taken;
    }

    private void SkipEmptyStatements()
    {
        while (AtStatementEnd && !AtFileEnd)
            Take();
    }

    /// <summary>Reads "function mpc = case9" or, in version 1, "function [baseMVA, bus, ...] = case9".</summary>
    private void ReadFunctionHeader()
    {
        Take();
        List<string> outputs = [];
        while (!upcoming.Is("=") && !AtLineEnd)
        {
            string word = Take().ToString();
            if (VariableName().IsMatch(word))
                outputs.Add(word);
        }
        if (upcoming.Is("="))
            Prefix = outputs.Count == 1 ? $"{outputs[0]}." : "";

        while (!AtStatementEnd)
            Take();
        SkipEmptyStatements();
    }

    private void ReadBody()
    {
        bool hasEnded = false;
        while (!AtFileEnd)
        {
            RecordField first = Take();
            if (first.Is("end") || first.Is("endfunction") || first.Is("return"))
                hasEnded = true;
            else if (hasEnded || !TryReadAssignment(first))
                throw RefusalOfCode(first);
            SkipEmptyStatements();
        }
    }

    /// <summary>Reads the rest of a statement, and tells whether it only assigns a literal to this name.</summary>
    private bool TryReadAssignment(RecordField name)
    {
        bool isVariable = !name.IsQuoted && VariableName().IsMatch(name.Text.Span);
        bool isWholeCase = $"{name}." == Prefix;
        if (!isVariable || isWholeCase || !upcoming.Is("="))
            return false;

        Take();
        InputPlace place = new(file, name.Line);
        List<NetworkRecord> rows;
        if (upcoming.Is("[") || upcoming.Is("{"))
            rows = ReadRows(name);
        else if (IsLiteral(upcoming))
            rows = [new NetworkRecord(place, [Take()])];
        else
            return false;

        Values[name.ToString()] = new MatpowerValue(place, rows);
        return AtStatementEnd;
    }

    /// <summary>Reads a matrix or a cell array, from its opening bracket to its closing one.</summary>
    private List<NetworkRecord> ReadRows(RecordField name)
    {
        string closer = Take().Is("[") ? "]" : "}";
        List<NetworkRecord> rows = [];
        List<RecordField> fields = [];
        while (true)
        {
            RecordField token = Take();
            if (token.IsAbsent || token.Is("="))
                throw FaultAt(name, $"{name} is never closed with {closer}.");

            bool endsRow = token.Is(closer) || token.Is(";") || token.Is("\n");
            bool isSingleComma = token.Is(",") && !upcoming.Is(",");
            if (endsRow)
            {
                if (fields.Count > 0)
                    rows.Add(new NetworkRecord(new InputPlace(file, fields[0].Line), [.. fields]));
                if (token.Is(closer))
                    return rows;
                fields.Clear();
            }
            else if (IsLiteral(token))
            {
                fields.Add(token);
            }
            else if (!isSingleComma)
            {
                InputPlace place = new(file, token.Line, Column: $"{fields.Count + 1}");
                throw new MalformedFileException(place, $"{token.Quote()} is not a number.");
            }
        }
    }

    /// <summary>
    /// Points at the first line of code that assigns to the case, if there is one, since that is what the user must
    /// deal with. Otherwise it points at the first token of the code.
    /// </summary>
    private MalformedFileException RefusalOfCode(RecordField first)
    {
        RecordField lineStart = first;
        while (!lineStart.IsAbsent)
        {
            bool hasEqualsSign = SkipLineAndFindEqualsSign();

            // The first line's equals sign may have been taken already.
            bool assigns = hasEqualsSign || lineStart.Equals(first);
            bool namesCase = IsStruct && lineStart.Text.Span.StartsWith(Prefix);
            if (assigns && namesCase)
            {
                string cause = $"{lineStart.Quote()} is set here by code rather than by plain data. {AdviceOnCode}";
                return FaultAt(lineStart, cause);
            }

            SkipEmptyStatements();
            lineStart = Take();
        }
        return FaultAt(
            first,
            $"{first.Quote()} starts code rather than data, which might change the case. {AdviceOnCode}"
        );
    }

    private bool SkipLineAndFindEqualsSign()
    {
        bool isFound = false;
        while (!AtLineEnd)
        {
            if (Take().Is("="))
                isFound = true;
        }
        return isFound;
    }

    private MalformedFileException FaultAt(RecordField token, string cause) =>
        new(new InputPlace(file, token.Line), cause);

    [GeneratedRegex(@"^[A-Za-z][A-Za-z0-9_.]{0,200}\z")]
    private static partial Regex VariableName();
}
