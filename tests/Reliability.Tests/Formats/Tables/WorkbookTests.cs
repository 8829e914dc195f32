using System.Buffers.Binary;
using CsCheck;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.Tables;

public sealed class WorkbookTests : IDisposable
{
    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(false, 43831)]
    [InlineData(true, 42369)]
    public void A_workbook_as_people_save_it_is_the_same_as_clean_tables(bool from1904, int newYear2020)
    {
        Xlsx book = new(
            ("Notes", "Made up"),
            ("Buses", "North grid\n\n,Bus,Peak load (MW)\n,A,0\n\n,B, ><f>161/2</f><v>8.0500000000000000E1</v>"),
            (
                "Generators",
                "id,bus,capacity_mw,mttf_h,mttr_h,type\n"
                    + " t='s'><v>0</v>, t='str'><f>B1</f><v>A</v>,100, s='2'><v>900</v>,100\n"
                    + "G2,B,50,1960,40"
            ),
            ("branches", StudyFolder.Branches),
            (
                "LOAD",
                "timestamp,load_pu\n"
                    + $" s='1'><v>{newYear2020}</v>,0.5\n"
                    + $" s='1'><v>{newYear2020}.0416666</v>,1\n"
                    + $" s='1'><v>{newYear2020}.0833334</v>,0.75"
            )
        );
        book.Parts["xl/workbook.xml"] = book.Parts["xl/workbook.xml"]
            .Replace("<workbookPr", $"<workbookPr date1904='{(from1904 ? 1 : 0)}'");

        Study study = StudyFile.Load(Save(book.ToBytes()));

        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(study));
        Assert.Equal(new DateTime(2020, 1, 1), study.System.WeatherYears[0].Start);
        Assert.Contains("book.xlsx: sheets that are not read: \"Notes\".", study.Warnings);
    }

    [Fact]
    public void A_workbook_is_read_from_a_zip_and_by_a_study_file()
    {
        Array.ForEach(Directory.GetFiles(folder.Folder), File.Delete);
        Save(Clean().ToBytes());
        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(StudyFile.Load(folder.Zip())));
        Assert.Equal(
            StudyFolder.CleanData(),
            StudyFolder.Data(StudyFile.Load(folder.With("upload.zip", Clean().ToBytes()).PathOf("upload.zip")))
        );

        folder
            .With("study.json", """{"formatVersion": 1, "source": "book.xlsx", "tables": {"buses": "other.xlsx"}}""")
            .With("other.xlsx", Clean("bus,peak_load_mw\nA,1.234\nB,2").ToBytes());
        Assert.Equal([1.234, 2], folder.Read().System.Buses.Select(bus => bus.PeakLoadMw));
    }

    [Theory]
    [InlineData("B,many,N", "peak_load_mw: cell B3: \"many\" is not a number.")]
    [InlineData(
        "B, t='str'><v>1.100</v>,N",
        "peak_load_mw: cell B3: \"1.100\" may have a decimal mark or a thousands separator."
    )]
    [InlineData("B,,N", "peak_load_mw: cell B3: a value is needed.")]
    [InlineData("B,1, t='e'><f>NA()</f><v>#N/A</v>", "area: cell C3: #N/A is a spreadsheet's error value.")]
    [InlineData("B,1, ><f>A1</f><v/>", "area: cell C3: the formula was saved without its value.")]
    [InlineData("B, s='1'><v>43831</v>,N", "peak_load_mw: cell B3: \"2020-01-01 00:00\" is not a number.")]
    public void A_bad_cell_is_named_with_its_sheet(string row, string expected) =>
        Assert.StartsWith(
            $"book.xlsx, sheet buses, line 3, column {expected}",
            Assert.Single(StudyFolder.ProblemsOf(Save(Clean($"bus,peak_load_mw,area\nA,0\n{row}").ToBytes())))
        );

    [Fact]
    public void A_cells_format_gives_its_unit_whatever_the_heading_says()
    {
        const string Units =
            "id,bus,Capacity (MW),FOR (%),MTTR (days)\n"
            + "G1,A, s='5'><v>0.1</v>, s='4'><v>0.1</v>, s='3'><v>4.166666666666667</v>\n"
            + "G2,B,50,2, s='2'><v>40</v>";

        Study study = StudyFile.Load(Save(Clean(generators: Units).ToBytes()));

        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(study));
    }

    [Fact]
    public void A_format_that_shows_thousands_counts_as_it_is_shown() =>
        Assert.Equal(60, CellFormat.Of("#,##0, \"MW\"").Unit!.Convert(60_000, Units.Megawatt));

    [Fact]
    public void A_time_of_more_than_a_day_is_a_duration() =>
        Assert.Equal("54:00:00", CellFormat.Of("h:mm").TextOf(2.25, CellFormat.DayZeroOf1900System));

    [Fact]
    public void A_date_and_a_time_of_day_may_have_a_column_each()
    {
        const string Load =
            "Date,Time,load_pu\n"
            + " s='1'><v>43831</v>, s='6'><v>0.9583333</v>,0.5\n"
            + " s='1'><v>43832</v>, s='6'><v>0</v>,1\n"
            + " s='1'><v>43832</v>, s='6'><v>0.0416667</v>,0.75";

        Study study = StudyFile.Load(Save(Clean(load: Load).ToBytes()));

        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(study));
        Assert.Equal(new DateTime(2020, 1, 1, 23, 0, 0), study.System.WeatherYears[0].Start);
    }

    [Fact]
    public void Merged_cells_hold_for_each_of_their_rows_and_a_merged_heading_for_its_column()
    {
        const string Units =
            "id,bus,count,capacity_mw,Outages\n,,,,mttf_h,mttr_h\nG1,A,2,60,900,100\nG2,,,50,900\nG3,B,,9,8,7";
        Xlsx book = Clean(generators: Units);

        Study study = StudyFile.Load(
            Save(book.Merge(1, "A1:A2", "B1:B2", "C1:C2", "D1:D2", "E1:F1", "B3:B4", "C3:C4", "F3:F4").ToBytes())
        );

        Assert.Equal(
            [("A", 2, 100.0), ("A", 2, 100.0), ("B", 1, 7.0)],
            study.System.Generators.Select(unit => (unit.Bus, unit.Count, unit.Outage!.MttrHours))
        );
        Assert.Contains(study.Warnings, warning => warning.Contains("the cells C3:C4 are merged"));
    }

    [Fact]
    public void A_workbook_with_macros_is_read_as_any_other()
    {
        Xlsx book = Clean();
        book.Parts["[Content_Types].xml"] = book.Parts["[Content_Types].xml"]
            .Replace("openxmlformats-officedocument.spreadsheetml.sheet.main", "ms-excel.sheet.macroEnabled.main");

        Study study = StudyFile.Load(folder.With("book.xlsm", book.ToBytes()).PathOf("book.xlsm"));

        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(study));
    }

    // The file has the clean study, with a percentage, a duration, a merged area, dates, and times of day.
    [Fact]
    public void An_xls_file_is_read_with_its_formats_and_merged_cells()
    {
        Study study = StudyFile.Load(OldWorkbook);

        Assert.Equal(["North", "North"], study.System.Buses.Select(bus => bus.Area));
        Assert.Equal(StudyFolder.CleanData()[3..], StudyFolder.Data(study)[3..]);
        Assert.Equal(new DateTime(2020, 2, 28, 23, 0, 0), study.System.WeatherYears[0].Start);
    }

    [Fact, LongCheck]
    public void A_damaged_xls_file_gives_a_study_or_problems_that_name_it()
    {
        byte[] sound = File.ReadAllBytes(OldWorkbook);

        Seeded.Check(Gen.Select(Gen.Int[0, sound.Length - 1], Gen.Byte).Array[1, 6], 150, edits =>
        {
            byte[] damaged = [.. sound];
            foreach ((int at, byte value) in edits)
                damaged[at] = value;

            if (Record.Exception(() => StudyFile.Load(Save(damaged))) is { } failure)
                Assert.All(Assert.IsType<InvalidStudyException>(failure).Problems, problem =>
                    Assert.StartsWith("book.xlsx", problem.File)
                );
        });
    }

    [Fact]
    public void A_workbook_that_expands_past_the_limit_is_refused_unread()
    {
        const int SizeInDirectoryEntry = 24;
        byte[] bytes = Clean().ToBytes();
        BinaryPrimitives.WriteInt32LittleEndian(
            bytes.AsSpan(bytes.AsSpan().IndexOf("PK\u0001\u0002"u8) + SizeInDirectoryEntry),
            600_000_000
        );

        Assert.Equal(
            ["book.xlsx: the workbook cannot be read. It expands to more than the limit of 500 MB."],
            StudyFolder.ProblemsOf(Save(bytes))
        );
    }

    [Fact]
    public void Nesting_that_would_overflow_the_stack_is_refused()
    {
        string nest =
            $"B, >{string.Concat(Enumerable.Repeat("<x>", 50_000))}{string.Concat(Enumerable.Repeat("</x>", 50_000))}";

        Assert.Contains(
            "more deeply nested",
            Assert.Single(StudyFolder.ProblemsOf(Save(Clean(StudyFolder.Buses + nest).ToBytes())))
        );
    }

    [Fact, LongCheck]
    public void A_damaged_workbook_gives_a_study_or_problems_that_name_it()
    {
        string[] parts = [.. Clean().Parts.Keys];
        Gen<char> letters = Gen.Char["<>/'\"=&-.019AZcrstv "];
        Gen<(int At, char Letter)[]> edits = Gen.Select(Gen.Int[0, 99_999], letters).Array[1, 2];

        // The index after the last part stands for the zip file itself.
        Seeded.Check(Gen.Select(Gen.Int[0, parts.Length], edits), 600, damage =>
        {
            (int part, (int At, char Letter)[] changes) = damage;
            byte[] bytes = part < parts.Length ? WithDamagedPart(parts[part], changes) : WithDamagedZip(changes);

            if (Record.Exception(() => StudyFile.Load(Save(bytes))) is { } failure)
                Assert.All(Assert.IsType<InvalidStudyException>(failure).Problems, problem =>
                    Assert.StartsWith("book.xlsx", problem.File)
                );
        });
    }

    private static byte[] WithDamagedPart(string part, (int At, char Letter)[] changes)
    {
        Xlsx book = Clean();
        char[] xml = book.Parts[part].ToCharArray();
        foreach ((int at, char letter) in changes)
            xml[at % xml.Length] = letter;
        book.Parts[part] = new(xml);
        return book.ToBytes();
    }

    private static byte[] WithDamagedZip((int At, char Letter)[] changes)
    {
        byte[] bytes = Clean().ToBytes();
        foreach ((int at, char letter) in changes)
            bytes[at % bytes.Length] = (byte)letter;
        return bytes;
    }

    private static string OldWorkbook => Path.Combine(Repository.Tests, "Formats", "Tables", "Files", "clean.xls");

    private static Xlsx Clean(
        string buses = StudyFolder.Buses,
        string generators = StudyFolder.Generators,
        string load = StudyFolder.Load
    ) =>
        new(
            ("buses", buses),
            ("generators", generators.Replace("G1", " t='s'><v>0</v>")),
            ("branches", StudyFolder.Branches),
            ("load", load)
        );

    private string Save(byte[] bytes) => folder.With("book.xlsx", bytes).PathOf("book.xlsx");
}
