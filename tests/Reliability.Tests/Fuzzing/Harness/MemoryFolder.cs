using System.Text;
using Reliability.Formats.Sources;

namespace Reliability.Tests.Fuzzing.Harness;

/// <summary>The files of a study in memory, so that no input can name a file on disk.</summary>
internal sealed class MemoryFolder : IFileSource
{
    private readonly Dictionary<string, byte[]> contentByName = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyDictionary<string, byte[]> Files => contentByName;

    /// <summary>The files of a text in which a line such as "==> load.csv" starts each.</summary>
    public static MemoryFolder Unpack(ReadOnlySpan<byte> packed)
    {
        MemoryFolder folder = new();
        foreach (Range range in packed.Split("==> "u8))
        {
            ReadOnlySpan<byte> file = packed[range];
            int nameEnd = file.IndexOf((byte)'\n');
            if (nameEnd > 0)
                folder.With(Encoding.UTF8.GetString(file[..nameEnd]), [.. file[(nameEnd + 1)..]]);
        }
        return folder;
    }

    public MemoryFolder With(string name, byte[] content)
    {
        contentByName[name] = content;
        return this;
    }

    public Stream? Open(string name) =>
        contentByName.TryGetValue(name, out byte[]? content) ? new MemoryStream(content) : null;

    public IEnumerable<string> List(string folder, Func<string, bool> isWanted) =>
        contentByName.Keys.Where(name => RelativeName.FolderOf(name) == folder && isWanted(name));
}
