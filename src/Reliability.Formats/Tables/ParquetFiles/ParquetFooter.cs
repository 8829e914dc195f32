using System.Buffers.Binary;

namespace Reliability.Formats.Tables.ParquetFiles;

/// <summary>
/// Checks that the footer of a Parquet file, which is one struct in Thrift's compact form, ends where it should. The
/// library can loop for ever on one that does not.
/// </summary>
internal ref struct ParquetFooter
{
    /// <summary>The footer's length and the letters PAR1 follow it.</summary>
    private const int TrailerBytes = 8;

    private const int DeepestNesting = 32;

    // A field and a list each start with a byte whose low half is a type. The high half is a short id or count.
    private const int TypeMask = 0x0F;
    private const int CountFollows = 0x0F;

    private ReadOnlySpan<byte> unread;

    private enum ThriftType
    {
        True = 1,
        False = 2,
        Byte = 3,
        Int16 = 4,
        Int32 = 5,
        Int64 = 6,
        Double = 7,
        Binary = 8,
        List = 9,
        Set = 10,
        Struct = 12,
    }

    /// <summary>A file that does not end as a Parquet file does is left for the library to describe.</summary>
    /// <exception cref="InvalidDataException">The footer is damaged.</exception>
    public static void Check(ReadOnlySpan<byte> file)
    {
        if (file.Length < TrailerBytes || !file.EndsWith("PAR1"u8))
            return;

        uint length = BinaryPrimitives.ReadUInt32LittleEndian(file[^TrailerBytes..]);
        if (length > file.Length - TrailerBytes)
            throw Damage();

        ParquetFooter footer = new() { unread = file[^(TrailerBytes + (int)length)..^TrailerBytes] };
        footer.SkipValue(ThriftType.Struct, depth: 0);
    }

    private static InvalidDataException Damage() => new("Its footer is damaged.");

    private void SkipValue(ThriftType type, int depth)
    {
        if (depth > DeepestNesting)
            throw Damage();

        switch (type)
        {
            case ThriftType.True or ThriftType.False or ThriftType.Byte:
                Take(1);
                break;
            case ThriftType.Int16 or ThriftType.Int32 or ThriftType.Int64:
                TakeWholeNumber();
                break;
            case ThriftType.Double:
                Take(sizeof(double));
                break;
            case ThriftType.Binary:
                Take(TakeWholeNumber());
                break;
            case ThriftType.List or ThriftType.Set:
                SkipElements(depth + 1);
                break;
            case ThriftType.Struct:
                SkipFields(depth + 1);
                break;
            default:
                throw Damage();
        }
    }

    private void SkipFields(int depth)
    {
        for (byte head = Take(1)[0]; head != 0; head = Take(1)[0])
        {
            bool idFollows = head >> 4 == 0;
            if (idFollows)
                TakeWholeNumber();

            // A field's truth is in its type.
            ThriftType type = (ThriftType)(head & TypeMask);
            if (type is not (ThriftType.True or ThriftType.False))
                SkipValue(type, depth);
        }
    }

    private void SkipElements(int depth)
    {
        byte head = Take(1)[0];
        ulong count = head >> 4 == CountFollows ? TakeWholeNumber() : (ulong)(head >> 4);
        for (ulong i = 0; i < count; i++)
            SkipValue((ThriftType)(head & TypeMask), depth);
    }

    /// <summary>Seven bits a byte, the lowest first. The eighth says that more follow.</summary>
    private ulong TakeWholeNumber()
    {
        ulong number = 0;
        for (int shift = 0; shift < 64; shift += 7)
        {
            byte part = Take(1)[0];
            number |= (ulong)(part & 0x7F) << shift;
            if (part < 0x80)
                return number;
        }
        throw Damage();
    }

    private ReadOnlySpan<byte> Take(ulong count)
    {
        if (count > (ulong)unread.Length)
            throw Damage();

        ReadOnlySpan<byte> taken = unread[..(int)count];
        unread = unread[(int)count..];
        return taken;
    }
}
