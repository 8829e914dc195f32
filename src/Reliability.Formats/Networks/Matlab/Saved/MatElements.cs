using System.Buffers.Binary;

namespace Reliability.Formats.Networks.Matlab.Saved;

/// <summary>The data elements that follow one another in a MAT-file of level 5, or inside one of its arrays.</summary>
/// <remarks>Each method throws an <see cref="InvalidDataException"/> if the bytes do not add up.</remarks>
internal sealed class MatElements(ReadOnlyMemory<byte> bytes, bool isBigEndian)
{
    public const int TagBytes = 8;

    private const int WordBytes = 4;

    private ReadOnlyMemory<byte> unread = bytes;

    public bool AtEnd => unread.IsEmpty;

    /// <summary>
    /// An element has a type and a length. A short one packs them into one word, and its data into the next.
    /// </summary>
    public MatElement Next()
    {
        if (unread.Length < TagBytes)
            throw new InvalidDataException();

        uint first = WordAt(0);
        bool isShort = first > ushort.MaxValue;
        MatType type = (MatType)(first & ushort.MaxValue);
        uint length = isShort ? first >> 16 : WordAt(WordBytes);
        int start = isShort ? WordBytes : TagBytes;
        if (length > (isShort ? WordBytes : unread.Length - start))
            throw new InvalidDataException();

        MatElement element = new(type, unread.Slice(start, (int)length), isBigEndian);
        int end = start + (int)length;
        int padding = type == MatType.Compressed ? 0 : (TagBytes - end % TagBytes) % TagBytes;
        unread = unread[Math.Min(unread.Length, Math.Max(TagBytes, end + padding))..];
        return element;
    }

    private uint WordAt(int offset)
    {
        ReadOnlySpan<byte> word = unread.Span[offset..];
        return isBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(word) : BinaryPrimitives.ReadUInt32LittleEndian(word);
    }
}
