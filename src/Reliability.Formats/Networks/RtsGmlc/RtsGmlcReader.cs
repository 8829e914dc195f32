using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Problems;
using Reliability.Formats.Sources;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>Reads the RTS-GMLC test system as it is published, or another system in its layout.</summary>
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
            "this is not a MATPOWER case (.m, .mat), a PSS/E case (.raw), or a folder with gen.csv and bus.csv."
        );
        return null;
    }

    /// <summary>
    /// Each stage rests on the one before, whose faults it would only repeat. So reading ends at the first stage
    /// that leaves the next without what it needs.
    /// </summary>
    private static ImportedSystem? Read(RtsSourceData data, Findings findings)
    {
        ImportBuilder system = new();
        RtsStorage storage = new(data);
        RtsPointers pointers = new(data, storage, system.Notes);
        if (findings.HasProblems)
            return null;

        RtsBuses buses = new(system, pointers);
        buses.Read(data);
        if (findings.HasProblems && !buses.AreAllListed)
            return null;

        RtsIds ids = new(system.Buses, buses.Totals);
        RtsOutages outages = new(system.Notes);
        RtsUnits units = new(system, ids, pointers, storage, outages);
        units.Read(data);
        new RtsBranches(system, ids, outages).Read(data);
        buses.Totals.Check();
        if (findings.HasProblems)
            return null;

        DayAheadSeries series = new(data, pointers, system.Notes, findings);
        WeatherYear? year = pointers.IsThere ? series.Read(buses.LoadMwByArea, units.CapacityMwById) : null;
        if (findings.HasProblems)
            return null;

        ImportedSystem imported = system.Build(data.PlaceOf(RtsSourceData.BusTable), BaseMva, findings, year);
        return imported with
        {
            HasOutages = true,
            LackingOutages = [.. outages.Lacking],
            Files = data.Files.ToImmutableHashSet(StringComparer.OrdinalIgnoreCase),
        };
    }
}
