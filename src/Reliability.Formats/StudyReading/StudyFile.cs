using System.IO.Compression;
using Reliability.Formats.Networks;
using Reliability.Formats.Problems;
using Reliability.Formats.Settings;
using Reliability.Formats.Sources;
using Reliability.Formats.StudyReading;
using Reliability.Formats.SystemTables;
using Reliability.Formats.Tables;

namespace Reliability;

/// <summary>Reads studies from disk.</summary>
public static class StudyFile
{
    /// <summary>Reads a JSON study file, a folder of tables, a workbook, a network file, an RTS-GMLC folder, or a zip of any of these.</summary>
    /// <exception cref="InvalidStudyException">Lists every problem in the input.</exception>
    public static Study Load(string path) => Read(path, []).Study;

    /// <summary>As <see cref="Load"/>, with overrides. The output folder comes back as a full path.</summary>
    internal static StudyInput Read(string path, IReadOnlyList<SettingValue> overrides, bool needsOutages = true)
    {
        (StudyLocation location, string folder) = Locate(path);
        StudyInput input = Read(location, overrides, needsOutages);
        return input.OutputFolder is { } output
            ? input with
            {
                OutputFolder = Path.GetFullPath(output.Replace('\\', '/'), folder),
            }
            : input;
    }

    /// <summary>The study at a path, and the full path of its folder.</summary>
    internal static (StudyLocation Location, string Folder) Locate(string path)
    {
        if (!Path.Exists(path))
            throw Refuse(path, "there is no such file or folder.");
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        (string folder, string? file) = Directory.Exists(full)
            ? (full, null)
            : (Path.GetDirectoryName(full)!, Path.GetFileName(full));
        return (new(new FolderSource(folder), Path.GetFileName(folder), file), folder);
    }

    internal static StudyInput Read(
        StudyLocation location,
        IReadOnlyList<SettingValue> overrides,
        bool needsOutages = true
    )
    {
        (IFileSource source, _, string? file) = location;
        string name = location.DefaultName;
        if (file is null)
            return ReadFrom(source, StartOfFolder(source, name, files: []));
        if (HasExtension(file, ".zip"))
            return ReadZip(source, file, ReadFrom);
        if (HasExtension(file, ".json"))
            return ReadFrom(source, new(name, StudyFile: file));
        if (IsSource(file))
            return ReadFrom(source, new(name, Source: file, LooksForFiles: false));
        throw Refuse(
            file,
            "a study is a .json, .xlsx, .m, .raw or .zip file, or a folder. For CSV tables, name their folder."
        );

        StudyInput ReadFrom(IFileSource files, StudyStart start) =>
            new StudyReader(files, overrides, needsOutages, new()).Read(start);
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
            if (zip.TopNames.Contains("[Content_Types].xml"))
                return read(folder, new(name, Source: file, LooksForFiles: false) { IsWorkbook = true });

            StudyStart start = StartOfFolder(zip, name, [.. zip.TopNames], file);
            StudyInput input = read(zip, start);
            return input.OutputFolder is { } output && RelativeName.Confine(output) is null
                ? throw Refuse(
                    start.StudyFile!,
                    "the output folder of a zipped study may not lead out of the zip's own folder."
                )
                : input;
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException)
        {
            throw Refuse(file, $"the zip cannot be read. {failure.Message}");
        }
    }

    /// <summary>What a folder or a zip is read by. Only a zip can list its <paramref name="files"/>, and so hold one of any name.</summary>
    private static StudyStart StartOfFolder(IFileSource source, string name, string[] files, string? zip = null)
    {
        if (source.Has(StandardNames.Study))
            return new(name, StudyFile: StandardNames.Study);
        if (
            Only(
                files.Where(file =>
                    HasExtension(file, ".json") && !HasExtension(file, ".schema.json") && file != StandardNames.Result
                ),
                "JSON files"
            ) is
            { } study
        )
            return new(name, StudyFile: study);

        string[] tables = [.. SystemReader.Essential.Select(TableFinder.DefaultFile)];
        if (source.Has(tables[0]))
            return new(name);
        if (NetworkFiles.IsNetworkFolder(source, ""))
            return new(name, Source: "");
        if (Only(files.Where(IsSource), "network files or workbooks") is { } only)
            return new(name, Source: only);
        return tables.Any(source.Has)
            ? new(name)
            : throw Refuse(name, $"it holds neither {StandardNames.Study} nor the tables {string.Join(", ", tables)}.");

        string? Only(IEnumerable<string> found, string kind) =>
            found.Skip(1).Any()
                ? throw Refuse(
                    zip ?? name,
                    $"it holds several {kind}: {string.Join(", ", found)}. Say what to read in a {StandardNames.Study}."
                )
                : found.FirstOrDefault();
    }

    private static bool IsSource(string file) => Workbook.IsWorkbookFile(file) || NetworkFiles.IsNetworkFile(file);

    private static bool HasExtension(string name, string extension) =>
        name.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static InvalidStudyException Refuse(string file, string cause) =>
        new([new InputPlace(file).Problem(cause)]);
}
