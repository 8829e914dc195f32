using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;

namespace Reliability.Formats.Tables.Workbooks;

/// <summary>
/// The container of an .xls file. It is a small file system, whose streams are chains of sectors, with a table that
/// gives the next sector of each.
/// </summary>
/// <remarks>Damage gives an exception of any type, and never more work than the file has bytes.</remarks>
internal sealed class CompoundFile
{
    // Where the header has each of its numbers.
    private const int SectorPowerAt = 30;
    private const int TableSectorCountAt = 44;
    private const int DirectoryAt = 48;
    private const int SmallTableAt = 60;
    private const int FurtherTableSectorsAt = 68;
    private const int FirstTableSectorsAt = 76;
    private const int HeaderBytes = 512;

    // The same for an entry of the directory.
    private const int NameBytes = 64;
    private const int FirstSectorAt = 116;
    private const int LengthAt = 120;
    private const int EntryBytes = 128;

    // A shorter stream than this is kept in small sectors, inside the stream of the directory's first entry.
    private const int LeastLargeStream = 4096;
    private const int SmallSectorBytes = 64;

    private readonly byte[] file;
    private readonly Sectors sectors;

    public CompoundFile(byte[] file)
    {
        this.file = file;
        int sectorBytes = file[SectorPowerAt] switch
        {
            9 => 512,
            12 => 4096,
            _ => throw new InvalidDataException(),
        };

        // The header takes the place of one sector.
        Sectors unlinked = new(file.AsMemory(sectorBytes), sectorBytes, Next: []);
        sectors = unlinked with { Next = ReadTable(unlinked) };
    }

    /// <summary>How a compound file begins. An .xlsx file with a password is one too.</summary>
    public static ReadOnlySpan<byte> Signature => [0xD0, 0xCF, 0x11, 0xE0];

    /// <summary>The first stream with this name; null if there is none.</summary>
    public byte[]? Find(string name)
    {
        byte[][] entries = [.. sectors.Chain(NumberAt(file, DirectoryAt)).Chunk(EntryBytes)];
        byte[]? entry = Array.Find(entries, entry => NameOf(entry).Equals(name, StringComparison.OrdinalIgnoreCase));
        if (entry is null)
            return null;

        int length = NumberAt(entry, LengthAt);
        Sectors holders = length < LeastLargeStream ? SmallSectors(root: entries[0]) : sectors;
        byte[] content = holders.Chain(NumberAt(entry, FirstSectorAt));
        return content.Length > length ? content[..length] : content;
    }

    private static int NumberAt(byte[] bytes, int at) => BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(at));

    private static int[] NumbersIn(ReadOnlySpan<byte> bytes) => [.. MemoryMarshal.Cast<byte, int>(bytes)];

    private static string NameOf(byte[] entry) => Encoding.Unicode.GetString(entry, 0, NameBytes).Split('\0')[0];

    private Sectors SmallSectors(byte[] root)
    {
        int[] next = NumbersIn(sectors.Chain(NumberAt(file, SmallTableAt)));
        return new Sectors(sectors.Chain(NumberAt(root, FirstSectorAt)), SmallSectorBytes, next);
    }

    /// <summary>The header lists the table's first sectors. Each further list ends with where the next is.</summary>
    private int[] ReadTable(Sectors unlinked)
    {
        int count = Math.Min(NumberAt(file, TableSectorCountAt), unlinked.Count);
        List<int> places = [.. NumbersIn(file.AsSpan(FirstTableSectorsAt..HeaderBytes))];
        int further = NumberAt(file, FurtherTableSectorsAt);
        while (places.Count < count && further >= 0)
        {
            int[] list = NumbersIn(unlinked.At(further));
            places.AddRange(list[..^1]);
            further = list[^1];
        }
        return [.. places.Take(count).Where(place => place >= 0).SelectMany(place => NumbersIn(unlinked.At(place)))];
    }

    /// <summary>Sectors of one size, and the next of each. A negative number ends a chain.</summary>
    private sealed record Sectors(ReadOnlyMemory<byte> Bytes, int Size, int[] Next)
    {
        /// <summary>Some programs do not fill the last sector.</summary>
        public int Count => (Bytes.Length + Size - 1) / Size;

        public ReadOnlySpan<byte> At(int sector)
        {
            ReadOnlySpan<byte> rest = Bytes.Span[checked(sector * Size)..];
            return rest[..Math.Min(Size, rest.Length)];
        }

        public byte[] Chain(int first)
        {
            using MemoryStream content = new();
            HashSet<int> passed = [];
            for (int sector = first; sector >= 0; sector = Next[sector])
            {
                if (!passed.Add(sector))
                    throw new InvalidDataException();
                content.Write(At(sector));
            }
            return content.ToArray();
        }
    }
}
