using System.IO.Compression;
using Reliability.Formats.Problems;
using Reliability.Formats.Settings;
using Reliability.Formats.Sources;
using Reliability.Formats.StudyReading;

namespace Reliability;

/// <summary>Reads studies from disk.</summary>
public static class StudyFile
{
    // Every .xlsx file is a zip that holds this file.
    private const string WorkbookManifest = "[Content_Types].xml";

    /// <summary>
    /// Reads a JSON study file, a folder of tables, a workbook, a network file, an RTS-GMLC folder, or a zip of any of
    /// these.
    /// </summary>
    /// <exception cref="InvalidStudyException">Lists every problem in the input.</exception>
    public static Study Load(string path) => Read(path, []).Study;

    /// <summary>As <see cref="Load"/>, with overrides. The output folder comes back as a full path.</summary>
    internal static StudyInput Read(
        string path,
        IReadOnlyList<SettingValue> overrides,
        bool needsOutages = true,
        Action<StudySettings>? showSettings = null
    )
    {
        (StudyLocation location, string folder) = Locate(path);
        StudyInput input = Read(location, overrides, needsOutages, showSettings);
        if (input.OutputFolder is not { } output)
            return input;
        return input with { OutputFolder = Path.GetFullPath(output.Replace('\\', '/'), folder) };
    }

    /// <summary>The study at a path, and the full path of its folder.</summary>
    internal static (StudyLocation Location, string Folder) Locate(string path)
    {
        if (!Path.Exists(path))
            throw StudyStarts.Refusal(path, "there is no such file or folder.");

        string fullPath = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        bool isFolder = Directory.Exists(fullPath);
        string folder = isFolder ? fullPath : Path.GetDirectoryName(fullPath)!;
        string? file = isFolder ? null : Path.GetFileName(fullPath);
        return (new StudyLocation(new FolderSource(folder), Path.GetFileName(folder), file), folder);
    }

    /// <summary>Reads a study from any source. The output folder comes back as the study file gives it.</summary>
    internal static StudyInput Read(
        StudyLocation location,
        IReadOnlyList<SettingValue> overrides,
        bool needsOutages = true,
        Action<StudySettings>? showSettings = null
    )
    {
        IFileSource folder = location.Source;
        if (location.File is not { } file)
            return ReadFrom(folder, StudyStarts.OfFolder(folder, location.DefaultName));
        if (StudyStarts.HasExtension(file, ".zip"))
            return ReadZip(folder, file, ReadFrom);
        return ReadFrom(folder, StudyStarts.OfFile(file, location.DefaultName));

        StudyInput ReadFrom(IFileSource files, StudyStart start) =>
            new StudyReader(files, overrides, needsOutages, new Findings()) { ShowSettings = showSettings }.Read(start);
    }

    private static StudyInput ReadZip(IFileSource folder, string file, Func<IFileSource, StudyStart, StudyInput> read)
    {
        try
        {
            using Stream stream = folder.Open(file) ?? throw new FileNotFoundException();
            using ZipArchive archive = new(stream, ZipArchiveMode.Read);
            ZipSource zip = new(archive);
            string name = Path.GetFileNameWithoutExtension(file);

            // An upload with no name is taken for a zip by its first bytes, which a workbook shares.
            if (zip.TopNames.Contains(WorkbookManifest))
                return read(folder, new StudyStart(name, Source: file, LooksForFiles: false) { IsWorkbook = true });

            StudyStart start = StudyStarts.OfZip(zip, name, file);
            StudyInput input = read(zip, start);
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
}
