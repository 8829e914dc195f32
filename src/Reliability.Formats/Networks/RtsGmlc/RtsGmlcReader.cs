using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Problems;
using Reliability.Formats.Sources;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>Reads the RTS-GMLC test system from its folder as it is published.</summary>
internal static class RtsGmlcReader
{
    private const double BaseMva = 100;

    /// <summary>The system, or null once the reason is among the findings.</summary>
    public static ImportedSystem? Read(IFileSource source, string folder, Findings findings)
    {
        if (RtsSourceData.Find(source, folder) is { } sourceFolder)
            return Read(new RtsSourceData(source, sourceFolder, findings), findings);

        findings.Reject(
            new InputPlace(folder.Length == 0 ? null : folder),
            "this is not a MATPOWER case (.m), a PSS/E case (.raw), or a folder with RTS-GMLC's gen.csv and bus.csv."
        );
        return null;
    }

    /// <summary>
    /// Each stage rests on the one before, whose faults it would only repeat. So the first stage with a problem is the
    /// last to be read.
    /// </summary>
    private static ImportedSystem? Read(RtsSourceData data, Findings findings)
    {
        ImportBuilder system = new();
        RtsPointers pointers = new(data, system.Notes);
        if (findings.HasProblems)
            return null;

        RtsBuses buses = new(system, pointers);
        buses.Read(data);
        if (findings.HasProblems)
            return null;

        RtsIds ids = new(system.Buses);
        RtsUnits units = new(system, ids, pointers);
        units.Read(data);
        new RtsBranches(system, ids).Read(data);
        if (findings.HasProblems)
            return null;

        DayAheadSeries series = new(data, pointers, system.Notes, findings);
        WeatherYear? year = series.Read(buses.LoadMwByArea, units.CapacityMwById);
        if (year is null)
            return null;

        ImportedSystem imported = system.Build(data.PlaceOf(RtsSourceData.BusTable), BaseMva, findings, year);
        return imported with { HasOutages = true, Files = [.. data.Files] };
    }
}
