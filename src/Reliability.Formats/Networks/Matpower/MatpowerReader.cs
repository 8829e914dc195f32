using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Matlab.Running;
using Reliability.Formats.Networks.Matlab.Saved;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Matpower;

/// <summary>Reads a MATPOWER case of version 1 or 2, whose columns agree as far as they are needed.</summary>
/// <remarks>
/// The code names each column as MATPOWER's manual does, such as RATE_A. Messages name it as the comment above a case's
/// matrix does, such as rateA.
/// </remarks>
internal static class MatpowerReader
{
    /// <summary>Reads a .m file.</summary>
    public static ImportedSystem Read(string text, string file, Findings findings)
    {
        Interpreter code = Interpreter.Run(text, file);
        MatpowerCase values = new(code.Variables.All, code.Outputs, file);

        ImportBuilder system = ReadEquipment(values);
        values.NoteUnreadValues(system.Notes, code.Variables.IsUsed);
        foreach (int line in code.SkippedLines)
        {
            InputPlace place = new(file, line);
            system.Notes.Add(place, "code that cannot change the network is not run", $"line {line}");
        }
        return system.Build(new InputPlace(file), values.BaseMva(), findings);
    }

    /// <summary>Reads a .mat file.</summary>
    public static ImportedSystem Read(byte[] bytes, string file, Findings findings)
    {
        MatpowerCase values = new(MatFile.Read(bytes, file), outputs: [], file);

        ImportBuilder system = ReadEquipment(values);

        // savecase stores the base a second time, beside the struct.
        values.NoteUnreadValues(system.Notes, isUsed: name => name == "baseMVA");
        return system.Build(new InputPlace(file), values.BaseMva(), findings);
    }

    private static ImportBuilder ReadEquipment(MatpowerCase values)
    {
        values.CheckVersion();

        ImportBuilder system = new();
        MatpowerBuses.Read(values, system);
        MatpowerUnits.Read(values, system);
        MatpowerBranches.Read(values, system);
        MatpowerDcLines.Read(values, system);
        return system;
    }
}
