using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Matpower;

/// <summary>Gives the values of a file by their names in a MATPOWER case, once their shapes are checked.</summary>
/// <param name="file">The values under the names that the file gives them.</param>
/// <param name="place">The file as a whole.</param>
internal sealed class MatpowerCase(MatpowerFile file, InputPlace place)
{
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

    /// <summary>Version 1 has other columns where version 2 has the limits on a branch's angle.</summary>
    public bool HasAngleLimits => file.IsStruct;

    public bool Has(string name) => Find(name) is not null;

    public void CheckVersion()
    {
        if (Find("version") is not { } version)
            return;

        string? stated = version.IsScalar ? version.Rows[0][1].ToString() : null;
        if (stated is not ("1" or "2"))
        {
            const string Cause = "only versions 1 and 2 of the MATPOWER case format are read.";
            throw new MalformedFileException(version.Place, Cause);
        }
    }

    public double BaseMva()
    {
        MatpowerValue value = Require("baseMVA");
        if (!value.IsScalar)
            throw new MalformedFileException(value.Place, $"{NameInFile("baseMVA")} must be one number.");
        return value.Rows[0].Number(1, "baseMVA", NumberBounds.Positive);
    }

    /// <summary>The rows of a matrix of numbers with at least so many columns.</summary>
    public List<NetworkRecord> Matrix(string name, int leastColumns)
    {
        List<NetworkRecord> rows = Require(name).Rows;
        if (rows.Count == 0)
            return rows;

        int usualColumns = rows.CountBy(row => row.Fields.Count).MaxBy(rowsOfWidth => rowsOfWidth.Value).Key;
        foreach (NetworkRecord row in rows)
        {
            int columns = row.Fields.Count;
            if (columns != usualColumns)
            {
                string cause = $"this row of {NameInFile(name)} has {columns} columns, but others have {usualColumns}.";
                throw new MalformedFileException(row.Place, cause);
            }
            if (columns < leastColumns)
            {
                string cause = $"{NameInFile(name)} needs at least {leastColumns} columns, but has {columns}.";
                throw new MalformedFileException(row.Place, cause);
            }
            CheckHasNoText(row);
        }
        return rows;
    }

    public void NoteUnknownValues(ImportNotes notes)
    {
        IEnumerable<string> known = ValuesRead.Concat(ValuesPassedOver).Select(NameInFile);
        foreach (string name in file.Values.Keys.Except(known))
            notes.Add(file.Values[name].Place, "values that are not read", name);
    }

    private static void CheckHasNoText(NetworkRecord row)
    {
        for (int position = 1; position <= row.Fields.Count; position++)
        {
            if (row[position].IsQuoted)
                throw row.Fault(position, $"{row[position].Quote()} is text, where a number is needed.");
        }
    }

    private string NameInFile(string name) => file.Prefix + name;

    private MatpowerValue? Find(string name) => file.Values.GetValueOrDefault(NameInFile(name));

    private MatpowerValue Require(string name)
    {
        if (Find(name) is { } value)
            return value;
        throw new MalformedFileException(place, $"a MATPOWER case sets {NameInFile(name)}, but this file does not.");
    }
}
