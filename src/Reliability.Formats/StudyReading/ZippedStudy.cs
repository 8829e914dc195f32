using System.IO.Compression;
using Reliability.Formats.Sources;
using Reliability.Formats.SystemTables.Equipment;
using Reliability.Formats.Tables.Finding;

namespace Reliability.Formats.StudyReading;

/// <summary>Finds the study in a zip, under whatever folders wrap it.</summary>
internal static class ZippedStudy
{
    // Every .xlsx file is a zip that holds this file.
    private const string WorkbookManifest = "[Content_Types].xml";

    private const int MostWrappingFolders = 20;

    /// <param name="folder">Holds the zip.</param>
    /// <param name="file">The zip's name.</param>
    /// <param name="read">Reads a study once it is found.</param>
    public static StudyInput Read(IFileSource folder, string file, Func<IFileSource, StudyStart, StudyInput> read)
    {
        try
        {
            using Stream stream = folder.Open(file) ?? throw new FileNotFoundException();
            using ZipArchive archive = new(stream, ZipArchiveMode.Read);
            ZipSource zip = new(archive);
            string name = Path.GetFileNameWithoutExtension(file);

            // An upload with no name is taken for a zip by its first bytes, which a workbook shares.
            if (zip.AllNames.Contains(WorkbookManifest))
                return read(folder, new StudyStart(name, Source: file, LooksForFiles: false) { IsWorkbook = true });

            ZipSource files = zip.From(FolderOfStudy(zip));
            StudyStart start = StudyStarts.OfZip(files, name, file) with { HasFolderToItself = true };
            StudyInput input = read(files, start);
            if (input.OutputFolder is { } output && RelativeName.Confine(output) is null)
            {
                throw StudyStarts.Refusal(
                    start.StudyFile!,
                    "the output folder of a zipped study may not lead out of the zip's own folder."
                );
            }
            return input;
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException)
        {
            throw StudyStarts.Refusal(file, $"the zip cannot be read. {failure.Message}");
        }
    }

    /// <summary>Goes down through each folder that has no data of its own, and one subfolder to choose.</summary>
    private static string FolderOfStudy(ZipSource zip)
    {
        string folder = "";
        string[] below = [.. zip.AllNames.Where(name => DataFiles.IsData(name) || DataFiles.MayBeStudyFile(name))];
        for (int depth = 0; depth < MostWrappingFolders; depth++)
        {
            if (WrappingFolder(below) is not { } wrapper)
                break;

            folder += wrapper;
            below = [.. below.Where(name => TopFolder(name) == wrapper).Select(name => name[wrapper.Length..])];
        }
        return folder;
    }

    /// <summary>The subfolder that holds all the data, or else the only one with a study; null if none.</summary>
    private static string? WrappingFolder(string[] names)
    {
        string[] subfolders = [.. names.Select(TopFolder).Distinct()];
        if (subfolders.Contains(""))
            return null;
        if (subfolders.Length == 1)
            return subfolders[0];

        return OnlyFolderWith(StandardNames.Study, names)
            ?? OnlyFolderWith(TableFinder.DefaultFile(BusTable.Schema), names);
    }

    private static string? OnlyFolderWith(string file, string[] names)
    {
        IEnumerable<string> found = names.Where(name =>
            Path.GetFileName(name).Equals(file, StringComparison.OrdinalIgnoreCase)
        );
        string[] folders = [.. found.Select(TopFolder).Distinct()];
        return folders.Length == 1 ? folders[0] : null;
    }

    private static string TopFolder(string name) => name[..(name.IndexOf('/') + 1)];
}
