using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Matpower;

/// <summary>Reads a MATPOWER case of version 1 or 2, whose columns agree as far as they are needed.</summary>
/// <remarks>
/// The code names each column as MATPOWER's manual does, such as RATE_A. Messages name it as the comment above a case's
/// matrix does, such as rateA.
/// </remarks>
internal static class MatpowerReader
{
    public static ImportedSystem Read(string text, string file, Findings findings)
    {
        InputPlace place = new(file);
        MatpowerCase values = new(new MatpowerFile(text, file), place);
        values.CheckVersion();

        ImportBuilder system = new();
        MatpowerBuses.Read(values, system);
        MatpowerUnits.Read(values, system);
        MatpowerBranches.Read(values, system);
        MatpowerDcLines.Read(values, system);
        values.NoteUnknownValues(system.Notes);
        return system.Build(place, values.BaseMva(), findings);
    }
}
