using System.Diagnostics.CodeAnalysis;
using Reliability.Formats.Networks.Matlab.Values;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Networks.Matlab.Saved;

/// <summary>Reads the variables of the text that Octave's "save" writes by default, even into a .mat file.</summary>
/// <remarks>
/// Each value starts with lines such as "# name: bus", "# type: matrix" and "# rows: 9", and its data follow. The
/// values inside a struct or a cell array follow it in the same form.
/// </remarks>
internal sealed class OctaveTextFile
{
    private const string NameMark = "# name: ";
    private const int DeepestNesting = 20;

    private ReadOnlyMemory<char> unread;
    private readonly string file;
    private readonly MatrixBudget budget;

    /// <summary>The line that is to be read next; null at the end of the file.</summary>
    private string? line;
    private int lineNumber;

    private OctaveTextFile(string text, string file)
    {
        unread = text.AsMemory();
        this.file = file;
        budget = new MatrixBudget(text.Length);
        Advance();
    }

    [MemberNotNullWhen(false, nameof(line))]
    private bool AtValueEnd => line is null || line.StartsWith(NameMark, StringComparison.Ordinal);

    public static bool Starts(ReadOnlySpan<byte> bytes) => bytes.StartsWith("# Created by Octave"u8);

    /// <exception cref="MalformedFileException">The file is damaged.</exception>
    public static Struct Read(string text, string file)
    {
        OctaveTextFile reader = new(text, file);
        try
        {
            while (!reader.AtValueEnd)
                reader.Advance();
            return reader.ReadValues(count: null, depth: 0);
        }
        catch (ObstacleException excess)
        {
            throw reader.Fault(reader.lineNumber, $"{excess.Message}. Save the case alone in a file.");
        }
    }

    private void Advance()
    {
        int lineBreak = unread.Span.IndexOf('\n');
        int length = lineBreak >= 0 ? lineBreak + 1 : unread.Length;
        line = unread.IsEmpty ? null : unread.Span[..length].TrimEnd("\r\n").ToString();
        unread = unread[length..];
        lineNumber++;
    }

    /// <summary>So many values or, for null, all that are left.</summary>
    private Struct ReadValues(double? count, int depth)
    {
        if (depth > DeepestNesting)
            throw Fault(lineNumber, $"values are nested more than {DeepestNesting} deep.");

        Struct values = Struct.Empty;
        for (long i = 0; count is null ? line is not null : i < count; i++)
        {
            if (line is null)
                throw Fault(lineNumber - 1, "the file ends in the middle of a value. Is it cut short?");

            SavedValue saved = ReadSaved();
            values = values.With(saved.Name, ValueOf(saved, depth), saved.Line);
        }
        return values;
    }

    private SavedValue ReadSaved()
    {
        SavedValue saved = new(line![NameMark.Length..].Trim(), lineNumber);
        for (Advance(); !AtValueEnd; Advance())
        {
            if (line.StartsWith("# ", StringComparison.Ordinal) && line.Split(':', 2) is [string key, string fact])
                saved.Facts.TryAdd(key[2..], fact.Trim());
            else if (!string.IsNullOrWhiteSpace(line))
                saved.Data.Add((line, lineNumber));
        }
        return saved;
    }

    private MatlabValue ValueOf(SavedValue saved, int depth)
    {
        string type = saved.Facts.GetValueOrDefault("type", "");
        bool hasTwoSides = saved.Facts.ContainsKey("rows");
        switch (type)
        {
            case "scalar struct":
                return ReadValues(Size(saved, "length"), depth + 1);
            case "struct":
                ReadValues(Size(saved, "length"), depth + 1);
                return new MatlabValue.Opaque("an array of structs");
            case "cell":
                ReadValues(hasTwoSides ? Size(saved, "rows") * Size(saved, "columns") : Volume(saved), depth + 1);
                return new MatlabValue.Opaque("a cell array");
            case "string" or "sq_string" when saved.Data is [var only]:
                return new MatlabValue.Text(only.Text);
            case "scalar":
                return MatrixOf(saved, rows: 1, columns: 1);
            case "matrix" or "null_matrix" when hasTwoSides:
                return MatrixOf(saved, Size(saved, "rows"), Size(saved, "columns"));
            default:
                return new MatlabValue.Opaque($"of the type {Spelling.Quote(type)}");
        }
    }

    private Matrix MatrixOf(SavedValue saved, double rows, double columns)
    {
        Matrix matrix = budget.Zeros(rows, columns);
        if (matrix.Count == 0)
            return matrix;
        if (saved.Data.Count != rows)
            throw Fault(saved.Line, $"{saved.Name} should have {rows} rows, but has {saved.Data.Count}.");

        matrix.RowLines = [.. saved.Data.Select(row => row.Line)];
        for (int row = 0; row < rows; row++)
        {
            double[] numbers = NumbersOf(saved.Data[row]);
            if (numbers.Length != columns)
                throw Fault(matrix.LineOf(row), $"this row should have {columns} columns, but has {numbers.Length}.");
            for (int column = 0; column < columns; column++)
                matrix[row, column] = numbers[column];
        }
        return matrix;
    }

    /// <summary>An array of more than two dimensions lists their sizes in its first line.</summary>
    private double Volume(SavedValue saved) =>
        saved.Data is [var sizes, ..] ? NumbersOf(sizes).Aggregate(1.0, (product, size) => product * size) : 0;

    private double[] NumbersOf((string Text, int Line) row)
    {
        string[] words = row.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return Array.ConvertAll(words, NumberOf);

        double NumberOf(string word)
        {
            RecordField field = new(word.AsMemory(), row.Line);
            return word == "NA"
                ? double.NaN
                : field.Number ?? throw Fault(row.Line, $"{field.Quote()} is not a number.");
        }
    }

    private double Size(SavedValue saved, string key) =>
        uint.TryParse(saved.Facts.GetValueOrDefault(key), out uint size)
            ? size
            : throw Fault(saved.Line, $"{saved.Name} does not state its {key}.");

    private MalformedFileException Fault(int at, string cause) => new(new InputPlace(file, at), cause);

    /// <summary>The lines of one value, up to the next name.</summary>
    private sealed record SavedValue(string Name, int Line)
    {
        public Dictionary<string, string> Facts { get; } = [];

        public List<(string Text, int Line)> Data { get; } = [];
    }
}
