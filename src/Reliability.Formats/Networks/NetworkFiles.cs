using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Matpower;
using Reliability.Formats.Networks.Psse;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Networks.RtsGmlc;
using Reliability.Formats.Problems;
using Reliability.Formats.Sources;

namespace Reliability.Formats.Networks;

/// <summary>Reads the files of other programs: a MATPOWER case, a PSS/E RAW file, or the RTS-GMLC folder.</summary>
internal static class NetworkFiles
{
    public static bool IsNetworkFile(string name) => IsMatpower(name) || IsSavedMatpower(name) || IsPsse(name);

    /// <summary>Whether the folder, which is "" or a relative path, holds the tables of RTS-GMLC.</summary>
    public static bool IsNetworkFolder(IFileSource source, string folder) =>
        RtsSourceData.Find(source, folder) is not null;

    /// <summary>The system, or null once the reason is among the findings.</summary>
    public static ImportedSystem? Read(IFileSource source, string fileOrFolder, Findings findings)
    {
        try
        {
            return IsNetworkFile(fileOrFolder)
                ? ReadFile(source, fileOrFolder, findings)
                : RtsGmlcReader.Read(source, fileOrFolder, findings);
        }
        catch (MalformedFileException fault)
        {
            findings.Reject(fault.Place, fault.Message);
            return null;
        }
    }

    private static ImportedSystem? ReadFile(IFileSource source, string file, Findings findings)
    {
        if (IsSavedMatpower(file))
            return source.ReadBytes(file, findings) is { } bytes ? MatpowerReader.Read(bytes, file, findings) : null;

        if (source.ReadText(file, findings) is not { } text)
            return null;
        return IsMatpower(file) ? MatpowerReader.Read(text, file, findings) : RawReader.Read(text, file, findings);
    }

    private static bool IsMatpower(string name) => name.EndsWith(".m", StringComparison.OrdinalIgnoreCase);

    private static bool IsSavedMatpower(string name) => name.EndsWith(".mat", StringComparison.OrdinalIgnoreCase);

    private static bool IsPsse(string name) => name.EndsWith(".raw", StringComparison.OrdinalIgnoreCase);
}
