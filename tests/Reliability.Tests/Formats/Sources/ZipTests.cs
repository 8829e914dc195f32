using System.Buffers.Binary;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.Sources;

public sealed class ZipTests : IDisposable
{
    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("./")]
    [InlineData("top\\")]
    [InlineData("top/", "top/", "__MACOSX/top/._study.json", ".DS_Store", "top/._other.json")]
    public void A_zip_of_tables_is_the_same_as_their_folder(string prefix, params string[] litter) =>
        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(StudyFile.Load(folder.Zip(prefix, litter))));

    [Theory]
    [InlineData("study.json")]
    [InlineData("winter.json")]
    public void A_zip_is_read_by_its_study_file(string name) =>
        Assert.Equal(
            7,
            StudyFile
                .Load(folder.With(name, """{"formatVersion": 1, "settings": {"seed": 7}}""").Zip("top/"))
                .Settings.Seed
        );

    [Fact]
    public void Messages_are_the_same_as_from_the_folder()
    {
        folder
            .With("study.json", """{"formatVersion": 1, "nmae": "x", "tables": {"load": "data/load.csv"}}""")
            .With("buses.csv", "bus,peak_load_mw\nA,x");

        Assert.Equal(folder.Problems(), StudyFolder.ProblemsOf(folder.Zip("top/")));
    }

    [Theory]
    [InlineData("../case/load.csv")]
    [InlineData("data/../../load.csv")]
    [InlineData("/load.csv")]
    [InlineData("C:/load.csv")]
    public void A_zip_names_only_its_own_files(string name)
    {
        folder.With("study.json", $$$"""{"formatVersion": 1, "tables": {"load": "{{{name}}}"}}""");

        Assert.Equal([$"{name}: a zip may name only files inside itself."], StudyFolder.ProblemsOf(folder.Zip()));
    }

    [Fact]
    public void A_zip_sends_no_results_out_of_its_folder()
    {
        folder.With("study.json", """{"formatVersion": 1, "output": {"folder": "../elsewhere"}}""");

        Assert.Contains("may not lead out", Assert.Single(StudyFolder.ProblemsOf(folder.Zip())));
    }

    [Fact]
    public void A_zip_with_two_study_files_is_refused()
    {
        folder.With("a.json", """{"formatVersion": 1}""").With("b.json", """{"formatVersion": 1}""");

        Assert.Contains("several JSON files: a.json, b.json", Assert.Single(StudyFolder.ProblemsOf(folder.Zip())));
    }

    [Fact]
    public void A_zip_that_holds_a_file_twice_is_refused() =>
        Assert.Contains("It holds load.csv twice", Assert.Single(StudyFolder.ProblemsOf(folder.Zip("", "load.csv"))));

    [Fact]
    public void A_changed_digit_is_caught_by_the_checksum()
    {
        string path = folder.Zip();
        byte[] zip = File.ReadAllBytes(path);
        zip[zip.AsSpan().IndexOf("80.5"u8)] = (byte)'9';
        File.WriteAllBytes(path, zip);

        Assert.StartsWith("buses.csv: the file is damaged", Assert.Single(StudyFolder.ProblemsOf(path)));
    }

    [Fact]
    public void A_zip_that_expands_past_the_limit_is_refused_unread()
    {
        const int SizeInDirectoryEntry = 24;
        string path = folder.Zip();
        byte[] zip = File.ReadAllBytes(path);
        BinaryPrimitives.WriteInt32LittleEndian(
            zip.AsSpan(zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + SizeInDirectoryEntry),
            600_000_000
        );
        File.WriteAllBytes(path, zip);

        Assert.Equal(
            ["case.zip: the zip cannot be read. It expands to more than the limit of 500 MB."],
            StudyFolder.ProblemsOf(path)
        );
    }
}
