namespace Reliability.Library.Results;

/// <summary>Puts a result's files into a folder on disk.</summary>
internal static class ResultFolder
{
    /// <summary>Writes each file under a temporary name first, so that none is ever seen half-written.</summary>
    public static void Write(AnyResult result, string folder)
    {
        IReadOnlyList<(string Name, byte[] Content)> files = ResultContents.Render(result);
        Directory.CreateDirectory(folder);
        string[] aside = [.. files.Select(_ => PathAside(folder))];
        try
        {
            for (int i = 0; i < files.Count; i++)
                File.WriteAllBytes(aside[i], files[i].Content);
            foreach (string stale in ResultContents.AllNames.Except(files.Select(file => file.Name)))
                File.Delete(Path.Combine(folder, stale));
            for (int i = 0; i < files.Count; i++)
                File.Move(aside[i], Path.Combine(folder, files[i].Name), overwrite: true);
        }
        finally
        {
            Array.ForEach(aside, File.Delete);
        }
    }

    /// <summary>Creates the folder, and throws now what <see cref="Write"/> would throw after a long run.</summary>
    public static void CheckWritable(string folder)
    {
        CheckFolder(folder);
        foreach (string path in ResultContents.AllNames.Select(name => Path.Combine(folder, name)).Where(Path.Exists))
            File.OpenWrite(path).Dispose();
    }

    /// <summary>Creates the folder, and throws if no file can be made in it.</summary>
    public static void CheckFolder(string folder)
    {
        Directory.CreateDirectory(folder);
        File.Create(PathAside(folder), 1, FileOptions.DeleteOnClose).Dispose();
    }

    private static string PathAside(string folder) => Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
}
