namespace Reliability.Formats.Sources;

/// <summary>
/// Files that are written under temporary names, and get their own only when all are whole. Disposing of it removes
/// any that have not.
/// </summary>
/// <remarks>A failure is an <see cref="IOException"/> or an <see cref="UnauthorizedAccessException"/>.</remarks>
internal sealed class StagedFiles(string folder) : IDisposable
{
    private readonly OrderedDictionary<string, string> temporaryPathByName = [];

    public IReadOnlyList<string> Names => temporaryPathByName.Keys;

    /// <summary>Creates the folder, and throws if no file can be made in it.</summary>
    public static void CheckFolder(string folder)
    {
        Directory.CreateDirectory(folder);
        File.Create(NewTemporaryPath(folder), bufferSize: 1, FileOptions.DeleteOnClose).Dispose();
    }

    public void Add(string name, Action<Stream> write)
    {
        Directory.CreateDirectory(folder);
        string temporaryPath = NewTemporaryPath(folder);
        temporaryPathByName.Add(name, temporaryPath);
        try
        {
            using FileStream file = new(temporaryPath, FileMode.CreateNew);
            write(file);
        }
        catch (IOException failure)
        {
            throw CannotWrite(name, failure.Message.Replace($" : '{Path.GetFullPath(temporaryPath)}'", "."), failure);
        }
        catch (ArgumentOutOfRangeException failure) when (failure.ParamName == "value")
        {
            // This is how .NET reports the error EFBIG.
            throw CannotWrite(name, "It is larger than a file may be there.", failure);
        }
    }

    /// <summary>Gives the files their names, in the order in which they were added.</summary>
    public void Commit(bool overwrite)
    {
        foreach ((string name, string temporaryPath) in temporaryPathByName)
            File.Move(temporaryPath, Path.Combine(folder, name), overwrite);
    }

    public void Dispose()
    {
        foreach (string path in temporaryPathByName.Values.Where(File.Exists))
            File.Delete(path);
    }

    private static string NewTemporaryPath(string folder) => Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");

    private IOException CannotWrite(string name, string cause, Exception failure) =>
        new($"{Path.Combine(folder, name)} cannot be written, so the folder is left as it was. {cause}", failure);
}
