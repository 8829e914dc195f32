using Reliability.Formats.Networks;
using Reliability.Formats.Problems;
using Reliability.Formats.Sources;
using Reliability.Formats.SystemTables;
using Reliability.Formats.SystemTables.Equipment;
using Reliability.Formats.Tables;
using Reliability.Formats.Tables.Finding;
using Reliability.Formats.Tables.Workbooks;
using Reliability.Studies.Settings;

namespace Reliability.Formats.StudyReading;

/// <summary>Decides where reading starts, for a file, a folder or a zip that is given as a study.</summary>
/// <remarks>Each method throws an <see cref="InvalidStudyException"/> if it finds no study, or several.</remarks>
internal static class StudyStarts
{
    private const int FilesListed = 10;

    private static string[] EssentialTables => [.. SystemReader.Essential.Select(TableFinder.DefaultFile)];

    /// <summary>For a study file, a network file or a workbook.</summary>
    public static StudyStart OfFile(string file, string name)
    {
        if (DataFiles.HasExtension(file, ".json"))
            return new StudyStart(name, StudyFile: file);
        if (IsSource(file))
            return new StudyStart(name, Source: file, LooksForFiles: false);
        throw Refusal(
            file,
            "a study is a .json, .xlsx, .xlsm, .xls, .m, .mat, .raw or .zip file, or a folder. "
                + "For CSV tables, name their folder."
        );
    }

    /// <summary>
    /// A folder that has all its tables is a study by itself. Any study file but study.json is then one of its
    /// variants.
    /// </summary>
    public static StudyStart OfFolder(IFileSource folder, string name) =>
        ByStandardStudyFile(folder, name)
        ?? ByStandardTables(folder, name)
        ?? ByLoneStudyFile(folder, name, title: name)
        ?? ByOtherFiles(folder, name, title: name);

    /// <summary>A file inside a zip cannot be named, so a lone study file goes before the tables.</summary>
    public static StudyStart OfZip(ZipSource zip, string name, string zipFile) =>
        ByStandardStudyFile(zip, name)
        ?? ByLoneStudyFile(zip, name, title: zipFile)
        ?? ByStandardTables(zip, name)
        ?? ByOtherFiles(zip, name, title: zipFile);

    /// <summary>The exception for a problem with a whole file or folder, after which nothing can be read.</summary>
    public static InvalidStudyException Refusal(string file, string cause) =>
        new([new InputPlace(file).Problem(cause)]);

    private static StudyStart? ByStandardStudyFile(IFileSource source, string name) =>
        source.Has(StandardNames.Study) ? new StudyStart(name, StudyFile: StandardNames.Study) : null;

    private static StudyStart? ByStandardTables(IFileSource source, string name)
    {
        if (EssentialTables.All(source.Has))
            return new StudyStart(name);
        return NetworkFiles.IsNetworkFolder(source, "") ? new StudyStart(name, Source: "") : null;
    }

    private static StudyStart? ByLoneStudyFile(IFileSource source, string name, string title)
    {
        string[] studyFiles = [.. source.List("", DataFiles.MayBeStudyFile).Where(file => IsStudyFile(source, file))];
        string? file = AtMostOne(studyFiles, "JSON files", title);
        return file is null ? null : new StudyStart(name, StudyFile: file);
    }

    private static StudyStart ByOtherFiles(IFileSource source, string name, string title)
    {
        string[] dataFiles = [.. source.List("", DataFiles.IsData).Order(StringComparer.Ordinal)];
        if (SystemReader.Essential.All(table => HasFileOf(table, dataFiles)))
            return new StudyStart(name);
        if (LoneSource(source, dataFiles, title) is { } sourceFile)
            return new StudyStart(name, Source: sourceFile);

        // With only some of the tables, reading them reports the ones that are missing.
        if (EssentialTables.Any(source.Has))
            return new StudyStart(name);

        // Likewise, reading a lone JSON file tells what it lacks.
        string[] jsonFiles = [.. source.List("", DataFiles.MayBeStudyFile)];
        if (jsonFiles.Length == 1)
            return new StudyStart(name, StudyFile: jsonFiles[0]);

        string lack = $"it holds neither {StandardNames.Study} nor the tables {string.Join(", ", EssentialTables)}";
        string held = dataFiles.Length == 0 ? "" : $" It holds {NameLists.FirstFew(dataFiles, FilesListed)}.";
        throw Refusal(name, $"{lack}, nor a network file or a workbook.{held}");
    }

    /// <summary>The network file or workbook that the study starts from; null if there is none.</summary>
    private static string? LoneSource(IFileSource source, string[] dataFiles, string title)
    {
        // Beside a table of buses, a workbook is more likely what the tables were made from.
        bool hasBuses = TableFinder.DefaultFiles(BusTable.Schema, isRequired: false).Any(source.Has);
        Func<string, bool> mayBeSource = hasBuses ? NetworkFiles.IsNetworkFile : IsSource;
        string[] sources = [.. dataFiles.Where(mayBeSource)];

        // A workbook such as load.xlsx holds one table, unless there is nothing else.
        string[] wholeSystems = [.. sources.Where(file => DataFiles.ProbableTable(file) is null)];
        return AtMostOne(wholeSystems.Length > 0 ? wholeSystems : sources, "network files or workbooks", title);
    }

    /// <summary>Other programs' JSON has no format version, and our own results also have an engine version.</summary>
    private static bool IsStudyFile(IFileSource source, string file)
    {
        // One that cannot be read is taken for a study file, so that the user is told why.
        if (source.ReadText(file, new Findings()) is not { } text)
            return true;
        return text.Contains("formatVersion", StringComparison.OrdinalIgnoreCase)
            && !text.Contains("\"engineVersion\"", StringComparison.Ordinal);
    }

    private static string? AtMostOne(string[] files, string kind, string title)
    {
        if (files.Length <= 1)
            return files.FirstOrDefault();

        string names = NameLists.FirstFew([.. files.Order(StringComparer.Ordinal)], FilesListed);
        throw Refusal(title, $"it holds several {kind}: {names}. Say what to read in a {StandardNames.Study}.");
    }

    private static bool HasFileOf(TableSchema table, string[] files) =>
        TableFinder.DefaultFiles(table, isRequired: true).Intersect(files, StringComparer.OrdinalIgnoreCase).Any();

    private static bool IsSource(string file) => Workbook.IsWorkbookFile(file) || NetworkFiles.IsNetworkFile(file);
}
