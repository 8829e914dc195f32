using Reliability.Formats.Networks;
using Reliability.Formats.Problems;
using Reliability.Formats.Sources;
using Reliability.Formats.SystemTables;
using Reliability.Formats.SystemTables.Equipment;
using Reliability.Formats.Tables;

namespace Reliability.Formats.StudyReading;

/// <summary>Decides where reading starts, for a file, a folder or a zip that is given as a study.</summary>
/// <remarks>Each method throws an <see cref="InvalidStudyException"/> if it finds no study, or several.</remarks>
internal static class StudyStarts
{
    /// <summary>For a study file, a network file or a workbook.</summary>
    public static StudyStart OfFile(string file, string name)
    {
        if (HasExtension(file, ".json"))
            return new StudyStart(name, StudyFile: file);
        if (IsSource(file))
            return new StudyStart(name, Source: file, LooksForFiles: false);
        throw Refusal(
            file,
            "a study is a .json, .xlsx, .m, .raw or .zip file, or a folder. For CSV tables, name their folder."
        );
    }

    /// <summary>A folder's files cannot be listed, so only the standard names are looked for.</summary>
    public static StudyStart OfFolder(IFileSource folder, string name) => Search(folder, name, listed: [], title: name);

    /// <summary>A zip's files can be listed, so its study file, network file or workbook may have any name.</summary>
    public static StudyStart OfZip(ZipSource zip, string name, string zipFile) =>
        Search(zip, name, listed: [.. zip.TopNames], title: zipFile);

    public static bool HasExtension(string file, string extension) =>
        file.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>The exception for a problem with a whole file or folder, after which nothing can be read.</summary>
    public static InvalidStudyException Refusal(string file, string cause) =>
        new([new InputPlace(file).Problem(cause)]);

    private static StudyStart Search(IFileSource source, string name, string[] listed, string title)
    {
        if (source.Has(StandardNames.Study))
            return new StudyStart(name, StudyFile: StandardNames.Study);
        if (AtMostOne([.. listed.Where(MayBeStudyFile)], "JSON files", title) is { } studyFile)
            return new StudyStart(name, StudyFile: studyFile);

        if (source.Has(TableFinder.DefaultFile(BusTable.Schema)))
            return new StudyStart(name);
        if (NetworkFiles.IsNetworkFolder(source, ""))
            return new StudyStart(name, Source: "");
        if (AtMostOne([.. listed.Where(IsSource)], "network files or workbooks", title) is { } sourceFile)
            return new StudyStart(name, Source: sourceFile);

        // With only some of the tables, reading them reports the ones that are missing.
        string[] tables = [.. SystemReader.Essential.Select(TableFinder.DefaultFile)];
        if (tables.Any(source.Has))
            return new StudyStart(name);
        throw Refusal(name, $"it holds neither {StandardNames.Study} nor the tables {string.Join(", ", tables)}.");
    }

    private static string? AtMostOne(string[] files, string kind, string title)
    {
        if (files.Length <= 1)
            return files.FirstOrDefault();

        string names = string.Join(", ", files);
        throw Refusal(title, $"it holds several {kind}: {names}. Say what to read in a {StandardNames.Study}.");
    }

    private static bool MayBeStudyFile(string file) =>
        HasExtension(file, ".json") && !HasExtension(file, ".schema.json") && file != StandardNames.Result;

    private static bool IsSource(string file) => Workbook.IsWorkbookFile(file) || NetworkFiles.IsNetworkFile(file);
}
