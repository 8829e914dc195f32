using Reliability.Formats.Sources;
using Reliability.Formats.StudyReading;
using Reliability.Formats.StudyWriting;
using Reliability.Library.Results;

namespace Reliability.Cli.Commands;

/// <summary>A folder that the user has named for a command to write. One that cannot be written is bad input.</summary>
internal static class OutputFolder
{
    /// <summary>Checks, before a study runs, that its result can be written.</summary>
    public static ResultFolder ForResult(string folder, IReadOnlyCollection<string> pathsRead)
    {
        ResultFolder results = new(folder, pathsRead);
        Require(folder, results.CheckWritable);
        return results;
    }

    /// <summary>Writes a study as tables, and says what was written.</summary>
    public static void WriteStudy(StudyInput input, string folder)
    {
        Require(folder, () => StagedFiles.CheckFolder(folder));
        IEnumerable<string> files = StudyWriter.Write(input, folder);
        Console.WriteLine($"Wrote {string.Join(", ", files)} in {folder}");
    }

    private static void Require(string folder, Action check)
    {
        try
        {
            check();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw BadInput.Because($"The output folder \"{folder}\" cannot be written. {failure.Message}");
        }
    }
}
