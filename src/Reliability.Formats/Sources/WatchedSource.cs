namespace Reliability.Formats.Sources;

/// <summary>Remembers which files of a source were asked for, and which of those were there.</summary>
internal sealed class WatchedSource(IFileSource files) : IFileSource
{
    private readonly HashSet<string> found = [];
    private readonly HashSet<string> missed = [];

    /// <summary>The files that were there, readable or not, as they were spelled in the asking.</summary>
    public IReadOnlySet<string> Found => found;

    public IReadOnlySet<string> Missed => missed;

    public Stream? Open(string name)
    {
        string plainName = RelativeName.Confine(name) ?? name;
        found.Add(plainName);
        Stream? stream = files.Open(name);
        if (stream is null)
        {
            found.Remove(plainName);
            missed.Add(plainName);
        }
        return stream;
    }

    public IEnumerable<string> List(string folder, Func<string, bool> isWanted) => files.List(folder, isWanted);
}
