using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Matlab.Running;
using Reliability.Formats.Networks.Matlab.Values;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Matpower;

/// <summary>Gives the values of a file by their names in a MATPOWER case, once their shapes are checked.</summary>
internal sealed class MatpowerCase
{
    private const string UsualName = "mpc";
    private const int MostFieldsNamed = 8;

    private static readonly string[] ValuesRead = ["version", "baseMVA", "bus", "gen", "branch", "dcline"];

    /// <summary>The values that have no bearing on adequacy, and so draw no warning.</summary>
    private static readonly string[] ValuesPassedOver =
    [
        "areas",
        "gencost",
        "dclinecost",
        "bus_name",
        "gen_name",
        "branch_name",
        "gentype",
        "genfuel",
    ];

    private readonly Struct variables;
    private readonly string file;

    /// <summary>The struct that holds the case. Null in version 1, which has a variable for each value.</summary>
    private readonly string? structName;

    private readonly Struct values;

    /// <param name="variables">All that the file sets.</param>
    /// <param name="outputs">The variables that it returns, if it is a function.</param>
    /// <param name="file">Its name.</param>
    public MatpowerCase(Struct variables, IReadOnlyList<string> outputs, string file)
    {
        this.variables = variables;
        this.file = file;
        structName = outputs.Count switch
        {
            0 => GuessStructName(variables),
            1 => outputs[0],
            _ => null,
        };
        values = structName is null ? variables : StructNamed(structName);
    }

    /// <summary>Version 1 has other columns where version 2 has the limits on a branch's angle.</summary>
    public bool HasAngleLimits => structName is not null;

    public bool Has(string name) => values[name] is not null;

    public void CheckVersion()
    {
        if (values["version"] is not { } version)
            return;

        bool isKnown = Known(version, NameInFile("version")) switch
        {
            MatlabValue.Text text => text.Value is "1" or "2",
            Matrix { IsScalar: true } number => number[0] is 1 or 2,

            // A saved file may hold it as a string object, which cannot be looked into.
            MatlabValue.Opaque => version.Line is null,
            _ => false,
        };
        if (!isKnown)
            throw Fault(version, "only versions 1 and 2 of the MATPOWER case format are read.");
    }

    public double BaseMva()
    {
        if (Rows("baseMVA", leastColumns: 1).Take(2).ToArray() is not [{ Fields.Count: 1 } only])
            throw Fault(values["baseMVA"]!, $"{NameInFile("baseMVA")} must be one number.");
        return only.Number(1, "baseMVA", NumberBounds.Positive);
    }

    /// <summary>The rows of a matrix of numbers with at least so many columns.</summary>
    public IEnumerable<NetworkRecord> Rows(string name, int leastColumns)
    {
        string fullName = NameInFile(name);
        if (values[name] is not { } field)
            throw new MalformedFileException(new(file), $"a MATPOWER case sets {fullName}, but this file does not.");
        if (Known(field, fullName) is not Matrix matrix)
            throw Fault(field, $"{fullName} is {field.Value.Description}, where numbers are needed.");
        if (matrix.Count == 0)
            return [];

        if (matrix.Columns < leastColumns)
        {
            string cause = $"{fullName} needs at least {leastColumns} columns, but has {matrix.Columns}.";
            throw new MalformedFileException(PlaceOf(0), cause);
        }
        // A few bytes of code or of a compressed file can stand for any number of rows.
        if (matrix.Rows > InputLimits.MostRows && matrix.LineOf(0) == matrix.LineOf(matrix.Rows - 1))
            throw Fault(field, $"{fullName} has {InputLimits.MoreThan(InputLimits.MostRows)} rows.");

        return Enumerable.Range(0, matrix.Rows).Select(row => RecordOf(matrix, row, PlaceOf(row)));

        // Where the file has no line for a row, the rows are counted within their matrix, as in a workbook's sheet.
        InputPlace PlaceOf(int row)
        {
            int line = matrix.LineOf(row) > 0 ? matrix.LineOf(row) : field.Line ?? 0;
            return line > 0 ? new InputPlace(file, line) : new InputPlace($"{file}, {fullName}", row + 1);
        }
    }

    /// <param name="notes">Gets the values that have no place in a study.</param>
    /// <param name="isUsed">Whether a variable has served the file's own code.</param>
    public void NoteUnreadValues(ImportNotes notes, Func<string, bool> isUsed)
    {
        IEnumerable<string> others = values.Names.Except(ValuesRead).Except(ValuesPassedOver);
        if (structName is not null)
        {
            foreach (string name in others)
                Note(NameInFile(name), values[name]!);
            others = variables.Names.Except([structName]);
        }
        foreach (string name in others.Where(name => !isUsed(name)))
            Note(name, variables[name]!);

        void Note(string name, Struct.Field field)
        {
            string[] inner = [.. (field.Value as Struct)?.Names.Select(part => $"{name}.{part}") ?? []];
            foreach (string shown in inner.Length is > 0 and <= MostFieldsNamed ? inner : [name])
                notes.Add(new InputPlace(file, field.Line), "values that are not read", shown);
        }
    }

    /// <summary>
    /// For a script or a saved file: mpc, or else separate matrices, or else the only struct with buses.
    /// </summary>
    private static string? GuessStructName(Struct variables)
    {
        if (variables[UsualName] is not null)
            return UsualName;
        if (variables["bus"] is not null)
            return null;

        string[] cases =
        [
            .. variables.Names.Where(name => variables[name]!.Value is Struct fields && fields["bus"] is not null),
        ];
        return cases.Length == 1 ? cases[0] : UsualName;
    }

    private static NetworkRecord RecordOf(Matrix matrix, int row, InputPlace place)
    {
        RecordField[] fields = new RecordField[matrix.Columns];
        for (int column = 0; column < fields.Length; column++)
            fields[column] = RecordField.Of(matrix[row, column], place.Line!.Value);
        return new NetworkRecord(place, fields);
    }

    private Struct StructNamed(string name)
    {
        if (variables[name] is not { } variable)
            return Struct.Empty;
        return Known(variable, name) as Struct
            ?? throw Fault(variable, $"{name} is {variable.Value.Description}, not a struct.");
    }

    /// <summary>A value that could not be worked out is refused at the line that was the cause.</summary>
    private MatlabValue Known(Struct.Field field, string name)
    {
        if (field.Value is not MatlabValue.Unknown { Obstacle: var obstacle })
            return field.Value;

        InputPlace place = new(file, obstacle.Line, obstacle.Column is { } column ? $"{column}" : null);
        string consequence = obstacle.IsBadData ? "." : $", and {name} depends on it. {Interpreter.Advice}";
        throw new MalformedFileException(place, obstacle.Cause + consequence);
    }

    private string NameInFile(string name) => structName is null ? name : $"{structName}.{name}";

    private MalformedFileException Fault(Struct.Field field, string cause) =>
        new(new InputPlace(file, field.Line), cause);
}
