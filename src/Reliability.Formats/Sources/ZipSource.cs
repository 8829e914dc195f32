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
        if (archive.Entries.Sum(entry => (double)(ulong)entry.Length) > SourceText.MaxBytes)
            throw new InvalidDataException($"It expands to more than the limit of {SourceText.MaxMegabytes} MB.");

        var files = archive
            .Entries.Where(entry => entry.FullName is not [.., '/' or '\\'])
            .Select(entry => (Name: RelativeName.Confine(entry.FullName) ?? "", Entry: entry))
            .Where(file => !IsLitter(file.Name))
            .ToList();

        string top = TopFolder([.. files.Select(file => file.Name)]);
        foreach ((string name, ZipArchiveEntry entry) in files)
        {
            if (!entries.TryAdd(name[top.Length..], entry))
                throw new InvalidDataException($"It holds {name} twice.");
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
            // Reading no more than the declared length holds the zip to the limit. The checksum shows that it was all.
            byte[] bytes = new byte[entry.Length];
            using Stream stream = entry.Open();
            stream.ReadExactly(bytes);
            return Crc32.HashToUInt32(bytes) == entry.Crc32
                ? new MemoryStream(bytes)
                : throw new InvalidDataException();
        }
        catch (Exception damage) when (damage is InvalidDataException or EndOfStreamException)
        {
            throw new IOException(
                "the file is damaged, or compressed by a method other than Deflate. Zip it again.",
                damage
            );
        }
    }

    private static bool IsLitter(string name) =>
        name.Split('/').Any(part => part is "" or "__MACOSX" or ".DS_Store" or ['.', '_', ..]);

    /// <summary>The folder, with its slash, that wraps all the files; empty if there is none.</summary>
    private static string TopFolder(string[] names)
    {
        string top = names is [string first, ..] ? first[..(first.IndexOf('/') + 1)] : "";
        return names.All(name => name.StartsWith(top, StringComparison.Ordinal)) ? top : "";
    }
}
