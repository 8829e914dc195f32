using System.IO.Compression;
using System.IO.Hashing;

namespace Reliability.Formats.Sources;

/// <summary>A zip of a study, read in memory. It can name only files inside itself.</summary>
internal sealed class ZipSource : IFileSource
{
    private readonly Dictionary<string, ZipArchiveEntry> entries = new(StringComparer.OrdinalIgnoreCase);

    /// <exception cref="InvalidDataException">The zip is damaged, ambiguous or too large.</exception>
    public ZipSource(ZipArchive archive)
    {
        // Taken as unsigned and summed as doubles, no declared lengths can overflow or cancel each other.
        double expandedBytes = archive.Entries.Sum(entry => (double)(ulong)entry.Length);
        if (expandedBytes > SourceText.MaxBytes)
            throw new InvalidDataException($"It expands to more than the limit of {SourceText.MaxMegabytes} MB.");

        List<ZippedFile> files = FilesOf(archive);
        string wrappingFolder = WrappingFolder(files);
        foreach (ZippedFile file in files)
        {
            if (!entries.TryAdd(file.Name[wrappingFolder.Length..], file.Entry))
                throw new InvalidDataException($"It holds {file.Name} twice.");
        }
    }

    /// <summary>The files that are in no subfolder.</summary>
    public IEnumerable<string> TopNames => entries.Keys.Where(name => !name.Contains('/'));

    /// <summary>Checks every file's length and checksum, for a reader that opens the zip by itself.</summary>
    /// <exception cref="IOException">A file is damaged.</exception>
    public void CheckAll()
    {
        foreach (string name in entries.Keys)
            Open(name)?.Dispose();
    }

    public Stream? Open(string name)
    {
        string inside = RelativeName.Confine(name) ?? throw new IOException("a zip may name only files inside itself.");
        if (!entries.TryGetValue(inside, out ZipArchiveEntry? entry))
            return null;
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

    /// <summary>The folder, with its slash, that wraps all the files; empty if there is none.</summary>
    private static string WrappingFolder(List<ZippedFile> files)
    {
        if (files.Count == 0)
            return "";

        string firstName = files[0].Name;
        string folder = firstName[..(firstName.IndexOf('/') + 1)];
        bool holdsAll = files.All(file => file.Name.StartsWith(folder, StringComparison.Ordinal));
        return holdsAll ? folder : "";
    }

    private sealed record ZippedFile(string Name, ZipArchiveEntry Entry);
}
