using System.Buffers.Binary;

namespace Reliability.Formats.Tables.Workbooks;

/// <summary>
/// Checks the records of an .xls file, each of which is a type, a length and so many bytes. The library trusts them:
/// after one wrong length it passes over cells, and may go through billions of empty rows.
/// </summary>
/// <remarks>Damage gives an exception of any type.</remarks>
internal static class XlsRecords
{
    // The types of record.
    private const int Beginning = 0x0809;
    private const int End = 0x000A;
    private const int Password = 0x002F;
    private const int PlaceOfSheet = 0x0085;
    private const int Dimensions = 0x0200;

    /// <summary>No record has this type, but a stretch of zeros does. The library takes it for dimensions.</summary>
    private const int Zeroed = 0;

    private const int HeadBytes = 4;
    private const int RecordsUpToPassword = 3;
    private const int Excel95 = 0x0500;

    /// <summary>More than a sheet can have, since some programs state the rows of a newer Excel.</summary>
    private const int MostRowsStated = 1 << 20;

    public static void Check(byte[] stream)
    {
        List<Record> globals = [.. RecordsFrom(stream, start: 0, limit: stream.Length)];
        int[] starts =
        [
            .. globals.Where(record => record.Type == PlaceOfSheet).Select(record => record.NumberAt(0)).Order(),
        ];

        // A protected workbook has only its types, lengths and places in the clear. Excel 95 counts rows in two bytes.
        bool isProtected = globals.Take(RecordsUpToPassword).Any(record => record.Type == Password);
        bool statesManyRows = !isProtected && (ushort)globals[0].NumberAt(0) != Excel95;
        foreach ((int start, int limit) in starts.Zip(starts.Skip(1).Append(stream.Length)))
        {
            foreach (Record record in RecordsFrom(stream, start, limit))
            {
                bool statesRows = statesManyRows && record.Type == Dimensions;
                if (record.Type == Zeroed || (statesRows && record.NumberAt(sizeof(int)) is < 0 or > MostRowsStated))
                    throw new InvalidDataException();
            }
        }
    }

    /// <summary>The records from one that begins a sheet or the workbook, to its end or the next beginning.</summary>
    private static IEnumerable<Record> RecordsFrom(byte[] stream, int start, int limit)
    {
        int at = start;
        while (at == start || TypeAt(stream, at) is not (Beginning or End))
        {
            int length = BinaryPrimitives.ReadUInt16LittleEndian(stream.AsSpan(at + sizeof(ushort)));
            Record record = new(TypeAt(stream, at), stream.AsMemory(at + HeadBytes, length));
            bool beginsWrongly = at == start && record.Type != Beginning;
            at += HeadBytes + length;
            if (beginsWrongly || at > limit)
                throw new InvalidDataException();
            yield return record;
        }
    }

    private static int TypeAt(byte[] stream, int at) => BinaryPrimitives.ReadUInt16LittleEndian(stream.AsSpan(at));

    private readonly record struct Record(int Type, ReadOnlyMemory<byte> Content)
    {
        public int NumberAt(int at) => BinaryPrimitives.ReadInt32LittleEndian(Content.Span[at..]);
    }
}
