namespace Reliability.Library.Results;

/// <summary>Puts a result's files into a folder on disk.</summary>
internal static class ResultFolder
{
    /// <summary>Writes each file under a temporary name first, so that none is ever seen half-written.</summary>
    public static void Write(AnyResult result, string folder)
    {
        IReadOnlyList<(string Name, byte[] Content)> files = ResultContents.Render(result);
        Directory.CreateDirectory(folder);
        string[] temporaryPaths = [.. files.Select(_ => NewTemporaryPath(folder))];
        try
        {
            for (int i = 0; i < files.Count; i++)
                File.WriteAllBytes(temporaryPaths[i], files[i].Content);

            IEnumerable<string> staleNames = ResultContents.AllNames.Except(files.Select(file => file.Name));
            foreach (string name in staleNames)
                File.Delete(Path.Combine(folder, name));

            for (int i = 0; i < files.Count; i++)
                File.Move(temporaryPaths[i], Path.Combine(folder, files[i].Name), overwrite: true);
        }
        finally
        {
            foreach (string path in temporaryPaths)
                File.Delete(path);
        }
    }

    /// <summary>Creates the folder, and throws now what <see cref="Write"/> would throw after a long run.</summary>
    public static void CheckWritable(string folder)
    {
        CheckFolder(folder);
        foreach (string name in ResultContents.AllNames)
        {
            string path = Path.Combine(folder, name);
            if (Path.Exists(path))
                File.OpenWrite(path).Dispose();
        }
    }

    /// <summary>Creates the folder, and throws if no file can be made in it.</summary>
    public static void CheckFolder(string folder)
    {
        Directory.CreateDirectory(folder);
        File.Create(NewTemporaryPath(folder), bufferSize: 1, FileOptions.DeleteOnClose).Dispose();
    }

    private static string NewTemporaryPath(string folder) => Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
}
