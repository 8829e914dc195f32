using System.IO.Compression;
using Reliability.Core.Model;
using Reliability.Formats.Sources;

namespace Reliability.Tests.Fuzzing.Harness;

/// <summary>How the bytes that a fuzzer makes become a study, for each parser.</summary>
internal static class FuzzTargets
{
    private static readonly Dictionary<string, Func<byte[], StudyLocation>> LocateByTarget = new()
    {
        ["matpower"] = bytes => OneFile("case.m", bytes),
        ["mat"] = bytes => OneFile("case.mat", bytes),
        ["psse"] = bytes => OneFile("case.raw", bytes),
        ["rts-gmlc"] = Folder,
        ["json"] = bytes => OneFile("study.json", bytes),
        ["zip"] = bytes => OneFile("case.zip", bytes),
        ["tables"] = bytes => Completed(MemoryFolder.Unpack(bytes)),
        ["parquet"] = bytes => Completed(MemoryFolder.Unpack(ParquetStudy).With("load.parquet", bytes)),
        ["xls"] = bytes => OneFile("case.xls", bytes),

        // The fuzzer changes the XML inside a workbook. Changes to the zip around it would only break a checksum.
        ["workbook"] = bytes => OneFile("case.xlsx", Zip(MemoryFolder.Unpack(bytes))),
    };

    /// <summary>An input need hold only the tables that it is about, so the fuzzer spends its changes on those.</summary>
    private static ReadOnlySpan<byte> UsualTables =>
        """
            ==> buses.csv
            bus,peak_load_mw,area
            A,0,N
            B,80,S
            ==> generators.csv
            id,bus,capacity_mw,mttf_h,mttr_h
            G1,A,100,900,100
            G2,B,50,1960,40
            ==> branches.csv
            id,from,to,x_pu,rating_mva
            L1,A,B,0.1,60
            L2,A,B,0.1,60
            ==> load.csv
            hour,load_pu
            1,0.5
            2,1
            """u8;

    private static ReadOnlySpan<byte> ParquetStudy =>
        """
            ==> study.json
            {"formatVersion": 1, "tables": {"load": "load.parquet"}}
            """u8;

    public static IEnumerable<string> Names => LocateByTarget.Keys;

    /// <summary>
    /// Reads an input, and returns its problems. It throws unless those are located or the study is sound.
    /// </summary>
    public static IReadOnlyList<InputProblem> Read(string target, byte[] input)
    {
        try
        {
            RequireSound(StudyFile.Read(LocateByTarget[target](input), [], needsOutages: false).Study.System);
            return [];
        }
        catch (InvalidStudyException refusal) when (refusal.Problems.Any(problem => problem.File is not null))
        {
            return refusal.Problems;
        }
    }

    private static StudyLocation OneFile(string name, byte[] content) =>
        new(new MemoryFolder().With(name, content), FolderName: "case", name);

    private static StudyLocation Folder(byte[] packed) =>
        new(MemoryFolder.Unpack(packed), FolderName: "case", File: null);

    private static StudyLocation Completed(MemoryFolder folder)
    {
        MemoryFolder completed = MemoryFolder.Unpack(UsualTables);
        foreach ((string name, byte[] content) in folder.Files)
            completed.With(name, content);
        return new StudyLocation(completed, FolderName: "case", File: null);
    }

    private static byte[] Zip(MemoryFolder folder)
    {
        using MemoryStream bytes = new();
        using (ZipArchive archive = new(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] content) in folder.Files)
            {
                using Stream entry = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                entry.Write(content);
            }
        }
        return bytes.ToArray();
    }

    /// <summary>Every number that a simulation computes with is finite, and every bus that is named is there.</summary>
    private static void RequireSound(PowerSystem system)
    {
        HashSet<string> buses = [.. system.Buses.Select(bus => bus.Id)];
        Require(buses.Count == system.Buses.Length, "each bus has an id of its own");
        Require(system.Buses.All(bus => double.IsFinite(bus.PeakLoadMw)), "loads are finite");
        foreach (Generator unit in system.Generators)
        {
            Require(buses.Contains(unit.Bus), "units stand at buses");
            Require(unit.CapacityMw >= 0 && double.IsFinite(unit.CapacityMw), "capacities are finite");
            Require(unit.Outage is null || double.IsFinite(unit.Outage.Unavailability), "outage rates are finite");
        }
        foreach (Branch branch in system.Branches)
        {
            Require(buses.Contains(branch.From) && buses.Contains(branch.To), "branches join buses");
            Require(double.IsNormal(branch.ReactancePu * branch.Tap), "susceptances are finite");
        }
        foreach (WeatherYear year in system.WeatherYears)
        {
            Require(year.Series.Values.All(series => series.Length == year.Hours), "series cover their year");
            Require(year.Series.Values.All(series => series.All(double.IsFinite)), "series are finite");
        }
    }

    private static void Require(bool holds, string rule)
    {
        if (!holds)
            throw new InvalidOperationException($"A study was accepted that breaks the rule that {rule}.");
    }
}
