using System.IO.Compression;
using System.IO.Hashing;

namespace Reliability.Formats.Sources;

/// <summary>A zip of a study, read in memory. It can name only files inside itself.</summary>
internal sealed class ZipSource : IFileSource
{
    private readonly Dictionary<string, ZipArchiveEntry> entries = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The folder in the zip to which names are relative. It is empty, or ends with a slash.</summary>
    private readonly string root = "";

    /// <exception cref="InvalidDataException">The zip is damaged, ambiguous or too large.</exception>
    public ZipSource(ZipArchive archive)
    {
        // Taken as unsigned and summed as doubles, no declared lengths can overflow or cancel each other.
        double expandedBytes = archive.Entries.Sum(entry => (double)(ulong)entry.Length);
        if (expandedBytes > SourceText.MaxBytes)
            throw new InvalidDataException($"It expands to more than the limit of {SourceText.MaxMegabytes} MB.");

        foreach (ZippedFile file in FilesOf(archive))
        {
            if (!entries.TryAdd(file.Name, file.Entry))
                throw new InvalidDataException($"It holds {file.Name} twice.");
        }
    }

    private ZipSource(Dictionary<string, ZipArchiveEntry> entries, string root)
    {
        this.entries = entries;
        this.root = root;
    }

    /// <summary>Every file, by its name from the top of the zip.</summary>
    public IReadOnlyCollection<string> AllNames => entries.Keys;

    /// <summary>The same zip, with names relative to one of its folders, which ends with a slash.</summary>
    public ZipSource From(string folder) => new(entries, folder);

    /// <summary>Checks every file's length and checksum, for a reader that opens the zip by itself.</summary>
    /// <exception cref="IOException">A file is damaged.</exception>
    public void CheckAll()
    {
        foreach (ZipArchiveEntry entry in entries.Values)
            Open(entry).Dispose();
    }

    public Stream? Open(string name)
    {
        string? inside = RelativeName.IsAbsolute(name) ? null : RelativeName.Confine(root + name);
        if (inside is null)
            throw new IOException("a zip may name only files inside itself.");
        return entries.TryGetValue(inside, out ZipArchiveEntry? entry) ? Open(entry) : null;
    }

    public IEnumerable<string> List(string folder, Func<string, bool> isWanted)
    {
        string listed = root + folder;
        return entries
            .Keys.Where(name => RelativeName.FolderOf(name).Equals(listed, StringComparison.OrdinalIgnoreCase))
            .Select(name => name[root.Length..])
            .Where(isWanted);
    }

    private static MemoryStream Open(ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
            throw new IOException("the file has a password. Zip it again without one.");

        try
        {
            return new MemoryStream(Expand(entry));
        }
        catch (Exception damage) when (damage is InvalidDataException or EndOfStreamException)
        {
            throw new IOException(
                "the file is damaged, or compressed by a method other than Deflate. Zip it again.",
                damage
            );
        }
    }

    /// <summary>
    /// Reads no more than the declared length, which holds the zip to the limit. The checksum shows that this was all.
    /// </summary>
    private static byte[] Expand(ZipArchiveEntry entry)
    {
        byte[] bytes = new byte[entry.Length];
        using Stream stream = entry.Open();
        stream.ReadExactly(bytes);
        if (Crc32.HashToUInt32(bytes) != entry.Crc32)
            throw new InvalidDataException();
        return bytes;
    }

    /// <summary>The entries that are files inside the zip, without what macOS adds.</summary>
    private static List<ZippedFile> FilesOf(ZipArchive archive)
    {
        List<ZippedFile> files = [];
        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            bool isFolder = entry.FullName is [.., '/' or '\\'];
            string? name = RelativeName.Confine(entry.FullName);
            if (!isFolder && !string.IsNullOrEmpty(name) && !IsMacLitter(name))
                files.Add(new ZippedFile(name, entry));
        }
        return files;
    }

    private static bool IsMacLitter(string name) =>
        name.Split('/').Any(part => part is "__MACOSX" or ".DS_Store" or ['.', '_', ..]);

    private sealed record ZippedFile(string Name, ZipArchiveEntry Entry);
}
