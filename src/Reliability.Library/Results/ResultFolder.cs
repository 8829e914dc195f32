using Reliability.Formats.Sources;

namespace Reliability.Library.Results;

/// <summary>
/// Puts a result's files into a folder on disk. It removes or replaces only what an earlier run wrote there.
/// </summary>
/// <param name="folder">The folder, which is created if need be.</param>
/// <param name="pathsRead">The files that the study read.</param>
internal sealed class ResultFolder(string folder, IReadOnlyCollection<string> pathsRead)
{
    public string Name => folder;

    /// <summary>
    /// No file is ever seen half-written. A table whose name is taken is left out, and reported once the others are
    /// written, since result.json holds all of a run that may have been long.
    /// </summary>
    public void Write(AnyResult result)
    {
        EarlierFiles earlier = new(folder, pathsRead);
        RequireMainNames(earlier);

        List<string> refusals = [];
        using StagedFiles files = new(folder);
        foreach ((string name, byte[] content) in ResultContents.Render(result))
        {
            if (earlier.WhyKept(name, content) is { } reason)
                refusals.Add(Refusal(name, reason));
            else
                files.Add(name, stream => stream.Write(content));
        }

        foreach (string staleTable in earlier.Tables.Except(files.Names))
            File.Delete(Path.Combine(folder, staleTable));
        files.Commit(overwrite: true);

        if (refusals.Count > 0)
        {
            string rest = $"The other files are written, and {StandardNames.Result} holds the whole result.";
            throw new IOException($"{string.Join(' ', refusals)} {rest}");
        }
    }

    /// <summary>Creates the folder, and throws now what would keep <see cref="Write"/> from writing at all.</summary>
    public void CheckWritable()
    {
        StagedFiles.CheckFolder(folder);
        EarlierFiles earlier = new(folder, pathsRead);
        RequireMainNames(earlier);
        foreach (string name in ResultContents.AllNames)
        {
            string path = Path.Combine(folder, name);
            if (Path.Exists(path) && earlier.WhyKept(name) is null)
                File.OpenWrite(path).Dispose();
        }
    }

    private void RequireMainNames(EarlierFiles earlier)
    {
        foreach (string name in new[] { StandardNames.Result, StandardNames.Report })
        {
            if (earlier.WhyKept(name) is { } reason)
                throw new IOException($"{Refusal(name, reason)} Move it, or name another folder.");
        }
    }

    private string Refusal(string name, string reason) =>
        $"{Path.Combine(folder, name)} is not replaced, since {reason}.";
}
