using Reliability.Formats.Problems;
using Reliability.Formats.Settings;
using Reliability.Formats.Sources;
using Reliability.Formats.StudyReading;

namespace Reliability;

/// <summary>Reads studies from disk.</summary>
public static class StudyFile
{
    /// <summary>
    /// Reads a JSON study file, a folder of tables, a workbook, a network file, an RTS-GMLC folder, or a zip of any of
    /// these.
    /// </summary>
    /// <exception cref="InvalidStudyException">Lists every problem in the input.</exception>
    public static Study Load(string path) => Read(path, []).Study;

    /// <summary>As <see cref="Load"/>, with overrides. The output folder comes back as a full path.</summary>
    /// <param name="path">The study.</param>
    /// <param name="overrides">Settings that win over its own.</param>
    /// <param name="needsOutages">False for a use that draws no outages.</param>
    /// <param name="showSettings">Is shown the settings before the tables are read.</param>
    /// <param name="otherInput">The path of a file that the caller reads, and so is not to be called unread.</param>
    internal static StudyInput Read(
        string path,
        IReadOnlyList<SettingValue> overrides,
        bool needsOutages = true,
        Action<StudySettings>? showSettings = null,
        string? otherInput = null
    )
    {
        (StudyLocation location, string folder) = Locate(path);
        FolderSource files = new(folder);
        string[] otherInputs = string.IsNullOrEmpty(otherInput) ? [] : [Path.GetRelativePath(folder, otherInput)];
        location = location with { Source = files, OtherInputs = otherInputs };

        StudyInput input = Read(location, overrides, needsOutages, showSettings);
        string? output = input.OutputFolder?.Replace('\\', '/');
        return input with
        {
            PathsRead = files.PathsOpened,
            OutputFolder = output is null ? null : Path.GetFullPath(output, folder),
        };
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
        if (location.File is { } zip && DataFiles.HasExtension(zip, ".zip"))
            return ZippedStudy.Read(folder, zip, ReadFrom);

        StudyStart found = location.File is { } file
            ? StudyStarts.OfFile(file, location.DefaultName)
            : StudyStarts.OfFolder(folder, location.DefaultName);
        return ReadFrom(folder, found with { HasFolderToItself = location.IsWholeFolder });

        StudyInput ReadFrom(IFileSource files, StudyStart start)
        {
            WatchedSource watched = new(files);
            UnreadFiles unread = new(watched, start);
            unread.AccountFor(location.OtherInputs);
            StudyReader reader = new(watched, overrides, needsOutages, new Findings())
            {
                ShowSettings = showSettings,
                Unread = unread,
            };
            return reader.Read(start);
        }
    }
}
