namespace Reliability.Formats.Sources;

/// <summary>A folder on disk. Its studies may share tables with their neighbours, as in ../common/load.csv.</summary>
internal sealed class FolderSource(string root) : IFileSource
{
    /// <summary>No system allows a longer path.</summary>
    private const int LongestPath = 32_767;

    private readonly HashSet<string> pathsOpened = [];

    /// <summary>The full path of every file that has been opened.</summary>
    public IReadOnlyCollection<string> PathsOpened => pathsOpened;

    public Stream? Open(string name)
    {
        if (Find(name.Replace('\\', '/')) is not { } path)
            return null;

        try
        {
            // A spreadsheet program keeps its file open for writing.
            FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            pathsOpened.Add(file.Name);
            return file;
        }
        catch (UnauthorizedAccessException denied)
        {
            throw new IOException("permission to read the file is denied.", denied);
        }
    }

    public IEnumerable<string> List(string folder, Func<string, bool> isWanted)
    {
        IEnumerable<string> names = EntriesOf(folder).Select(entry => folder + entry);
        return names.Where(name => isWanted(name) && File.Exists(Path.Combine(root, name)));
    }

    /// <summary>The path of a file; null if there is none.</summary>
    private string? Find(string name)
    {
        string path = Path.Combine(root, name);
        if (File.Exists(path))
            return path;
        if (name.Length > LongestPath || LetterCase.Respell(name, EntriesOf) is not { } respelled)
            return null;

        string respelledPath = Path.Combine(root, respelled);
        return File.Exists(respelledPath) ? respelledPath : null;
    }

    /// <summary>None for a folder that is not there, or may not be listed.</summary>
    private string[] EntriesOf(string folder)
    {
        try
        {
            DirectoryInfo directory = new(Path.Combine(root, folder));
            return [.. directory.EnumerateFileSystemInfos().Select(entry => entry.Name)];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}
