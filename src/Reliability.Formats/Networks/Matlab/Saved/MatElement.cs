using System.Buffers.Binary;
using System.Text;

namespace Reliability.Formats.Networks.Matlab.Saved;

/// <summary>The data of one element of a MAT-file.</summary>
internal sealed record MatElement(MatType Type, ReadOnlyMemory<byte> Data, bool IsBigEndian)
{
    /// <summary>How many numbers it holds.</summary>
    public int Count => Data.Length / BytesPerNumber;

    private int BytesPerNumber =>
        Type switch
        {
            MatType.Int8 or MatType.UInt8 or MatType.Utf8 => 1,
            MatType.Int16 or MatType.UInt16 or MatType.Utf16 => 2,
            MatType.Int32 or MatType.UInt32 or MatType.Single or MatType.Utf32 => 4,
            MatType.Int64 or MatType.UInt64 or MatType.Double => 8,
            _ => throw new InvalidDataException(),
        };

    /// <summary>A name, which zeros may pad.</summary>
    public static string NameIn(ReadOnlySpan<byte> bytes)
    {
        int end = bytes.IndexOf((byte)0);
        return Encoding.Latin1.GetString(end < 0 ? bytes : bytes[..end]);
    }

    public MatElements Parts() => new(Data, IsBigEndian);

    public double NumberAt(int index)
    {
        if (index >= Count)
            throw new InvalidDataException();

        Span<byte> number = stackalloc byte[sizeof(double)];
        number.Clear();
        Data.Span.Slice(index * BytesPerNumber, BytesPerNumber).CopyTo(number);
        if (IsBigEndian)
            number[..BytesPerNumber].Reverse();

        return Type switch
        {
            MatType.Int8 => (sbyte)number[0],
            MatType.Int16 => BinaryPrimitives.ReadInt16LittleEndian(number),
            MatType.Int32 => BinaryPrimitives.ReadInt32LittleEndian(number),
            MatType.Int64 => BinaryPrimitives.ReadInt64LittleEndian(number),
            MatType.Single => BinaryPrimitives.ReadSingleLittleEndian(number),
            MatType.Double => BinaryPrimitives.ReadDoubleLittleEndian(number),
            _ => (double)BinaryPrimitives.ReadUInt64LittleEndian(number),
        };
    }
}
