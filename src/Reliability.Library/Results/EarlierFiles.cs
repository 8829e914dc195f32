using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Reliability.Formats.Problems;
using Reliability.Formats.Results;
using Reliability.Formats.Sources;

namespace Reliability.Library.Results;

/// <summary>Tells the files that an earlier run wrote in a folder from the user's own.</summary>
/// <remarks>
/// The evidence is in the files themselves, so it holds for every release. result.json and the report each name the
/// engine. A table is ours if that result has it, and if it has no heading that we would not write.
/// </remarks>
internal sealed partial class EarlierFiles
{
    private readonly string folder;
    private readonly IReadOnlyCollection<string> pathsRead;

    /// <summary>The headings of each table that the folder's result.json has.</summary>
    private readonly Dictionary<string, string[]> headingsByTable = [];

    /// <param name="folder">The folder that is to take a result.</param>
    /// <param name="pathsRead">The files that the study read, which are never ours to touch.</param>
    public EarlierFiles(string folder, IReadOnlyCollection<string> pathsRead)
    {
        this.folder = folder;
        this.pathsRead = pathsRead;
        if (ReadResult() is not { } result)
            return;

        foreach (FileRenderer table in ResultTables.All)
        {
            if (Exists(table.Name) && table.Render(result) is { } text)
                headingsByTable[table.Name] = HeadingsOf(text);
        }
    }

    /// <summary>The tables of the earlier result that are still as it wrote them.</summary>
    public IEnumerable<string> Tables => headingsByTable.Keys.Where(name => WhyKept(name) is null);

    /// <summary>Why the file of this name may not be replaced; null if it may, or if there is none.</summary>
    /// <param name="name">The name of a file that a result can have.</param>
    /// <param name="replacement">
    /// What is to take its place. A table with the very same header is ours too, though its result.json is gone.
    /// </param>
    public string? WhyKept(string name, byte[]? replacement = null)
    {
        if (!Exists(name))
            return null;
        if (WasRead(name))
            return "the study reads it";

        bool mayGo = TextOf(PathOf(name)) is { } text && (text.Length == 0 || IsOurs(name, text, replacement));
        return mayGo ? null : "it is not from an earlier run";
    }

    private static string[] HeadingsOf(string table) => (new StringReader(table).ReadLine() ?? "").Split(',');

    /// <summary>Null if it cannot be read, or is too large to be one of ours.</summary>
    private static string? TextOf(string path) => new FolderSource(".").ReadText(path, new Findings());

    private bool IsOurs(string name, string text, byte[]? replacement)
    {
        if (name == StandardNames.Result)
            return ResultSignature().IsMatch(text);
        if (name == StandardNames.Report)
            return ReportSignature().IsMatch(text);

        string[] headings = HeadingsOf(text);
        if (replacement is not null && headings.SequenceEqual(HeadingsOf(Encoding.UTF8.GetString(replacement))))
            return true;

        // A later release may add columns to a table, but it keeps those that there were.
        return headingsByTable.TryGetValue(name, out string[]? ours)
            && headings.Length > 1
            && headings[0] == ours[0]
            && headings.All(ours.Contains);
    }

    /// <summary>Links and letter case let one file have many paths, so a file is known by its content.</summary>
    private bool WasRead(string name)
    {
        string path = PathOf(name);
        long bytes = LengthOf(path);
        return pathsRead.Any(input => File.Exists(input) && LengthOf(input) == bytes && TextOf(input) == TextOf(path));
    }

    private static long LengthOf(string path)
    {
        FileInfo file = new(path);
        FileInfo target = file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file;
        return target.Exists ? target.Length : -1;
    }

    /// <summary>Null if there is none, or none that this release can read.</summary>
    private AnyResult? ReadResult()
    {
        if (!Exists(StandardNames.Result) || TextOf(PathOf(StandardNames.Result)) is not { } json)
            return null;

        try
        {
            return ResultJson.Read(json);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private bool Exists(string name) => File.Exists(PathOf(name));

    private string PathOf(string name) => Path.GetFullPath(Path.Combine(folder, name));

    [GeneratedRegex("""\A\s*\{\s*"formatVersion".*"engineVersion"\s*:""", RegexOptions.Singleline)]
    private static partial Regex ResultSignature();

    [GeneratedRegex(@"<p>Reliability [^ <]+\. Input hash ")]
    private static partial Regex ReportSignature();
}
