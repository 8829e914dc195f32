using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Sources;

/// <summary>Reads a file of any source as text.</summary>
internal static class SourceText
{
    /// <summary>The limit on one file, and on all that a zip expands to.</summary>
    public const int MaxMegabytes = 500;

    public const long MaxBytes = MaxMegabytes * 1_000_000L;

    /// <summary>The text, or null once the reason is among the findings.</summary>
    public static string? ReadText(this IFileSource source, string name, Findings findings)
    {
        if (source.ReadBytes(name, findings) is not { } bytes)
            return null;
        return TextDecoder.Decode(bytes, new InputPlace(name), findings, source.CodePage);
    }

    /// <summary>The content, or null once the reason is among the findings.</summary>
    public static byte[]? ReadBytes(this IFileSource source, string name, Findings findings)
    {
        try
        {
            using Stream stream = source.Open(name) ?? throw new IOException("there is no such file.");
            return ReadAll(stream);
        }
        catch (IOException failure)
        {
            findings.Reject(new InputPlace(name), failure.Message);
            return null;
        }
    }

    /// <summary>Whether the file is there, readable or not.</summary>
    public static bool Has(this IFileSource source, string name)
    {
        try
        {
            using Stream? stream = source.Open(name);
            return stream is not null;
        }
        catch (IOException)
        {
            return true;
        }
    }

    private static byte[] ReadAll(Stream stream)
    {
        if (stream.CanSeek && stream.Length > MaxBytes)
            throw new IOException($"the file is larger than the limit of {MaxMegabytes} MB.");

        int expectedLength = stream.CanSeek ? (int)stream.Length : 0;
        using MemoryStream copy = new(expectedLength);
        stream.CopyTo(copy);

        // A buffer that is exactly full needs no second copy.
        return copy.Length == copy.Capacity ? copy.GetBuffer() : copy.ToArray();
    }
}
