using System.Buffers.Binary;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.Tables;

/// <summary>Damage on which the library that reads .xls files stalls, or passes over cells.</summary>
public sealed class DamagedXlsTests : IDisposable
{
    private readonly StudyFolder folder = new();
    private readonly byte[] file = File.ReadAllBytes(
        Path.Combine(Repository.Tests, "Formats", "Tables", "Files", "clean.xls")
    );

    /// <summary>The first record of a sheet's dimensions, which has the type 0x200 and 14 bytes.</summary>
    private int Dimensions => file.AsSpan().IndexOf((byte[])[0x00, 0x02, 14, 0x00]);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_sheet_that_claims_billions_of_rows_is_refused() =>
        AssertRefusedWith(int.MaxValue, at: Dimensions + 8);

    [Fact]
    public void A_record_of_a_wrong_length_is_refused() => AssertRefusedWith(255, at: Dimensions + 2);

    [Fact]
    public void A_record_that_is_overwritten_with_zeros_is_refused() => AssertRefusedWith(14 << 16, at: Dimensions);

    [Fact]
    public void A_chain_of_sectors_that_goes_in_a_circle_is_refused()
    {
        const int SectorBytes = 512;
        const int FirstTableSectorAt = 76;
        int table = (1 + BinaryPrimitives.ReadInt32LittleEndian(file.AsSpan(FirstTableSectorAt))) * SectorBytes;

        AssertRefusedWith(0, at: table + sizeof(int));
    }

    private void AssertRefusedWith(int number, int at)
    {
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(at), number);

        string problem = Assert.Single(StudyFolder.ProblemsOf(folder.With("book.xls", file).PathOf("book.xls")));

        Assert.StartsWith("book.xls: the workbook cannot be read. It has a password, or is damaged.", problem);
    }
}
