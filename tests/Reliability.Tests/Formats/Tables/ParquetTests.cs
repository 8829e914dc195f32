using CsCheck;
using Parquet;
using Parquet.Schema;
using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.Tables;

public sealed class ParquetTests : IDisposable
{
    private readonly StudyFolder folder = new();

    public ParquetTests() => File.Delete(folder.PathOf("load.csv"));

    /// <summary>
    /// Written by pandas, in two groups of rows: four hours in Berlin over the end of summer time as its index, load_pu
    /// in single precision, bus_B_mw in whole numbers, spare_mw with nulls, and a column of text.
    /// </summary>
    private static byte[] OfPandas => Saved("pandas.parquet");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_table_that_pandas_saved_keeps_its_numbers_and_its_local_time()
    {
        WeatherYear year = folder.With("load.parquet", OfPandas).Read().System.WeatherYears.Single();

        Assert.Equal(new DateTime(2023, 10, 29, 1, 0, 0), year.Start);
        Assert.Equal<double>([0.1, 0.2, 0.3, 0.4], year.Series[Bus.DefaultSeries]);
        Assert.Equal<double>([40 / 80.5, 50 / 80.5, 60 / 80.5, 70 / 80.5], year.Series["bus_B"]);
    }

    [Fact]
    public void An_index_that_only_counts_is_read_from_the_notes_of_pandas() =>
        Assert.Equal(
            StudyFolder.CleanData(),
            StudyFolder.Data(folder.With("load.parquet", Saved("counted.parquet")).Read())
        );

    [Fact]
    public void Times_of_the_oldest_type_are_in_utc_if_pandas_names_their_zone() =>
        Assert.Equal(
            new DateTime(2023, 7, 1),
            folder.With("load.parquet", Saved("int96.parquet")).Read().System.WeatherYears.Single().Start
        );

    [Fact]
    public void A_file_beside_the_same_table_as_csv_is_named_as_unread()
    {
        Study study = folder.With("load.csv", StudyFolder.Load).With("load.parquet", OfPandas).Read();

        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(study));
        Assert.Contains(study.Warnings, warning => warning.StartsWith("load.parquet: ", StringComparison.Ordinal));
    }

    [Fact]
    public void A_null_in_a_series_that_is_followed_is_named()
    {
        const string Study = """
            {"formatVersion": 1, "tables": {"load": {"file": "x.parquet", "columns": {"bus_B_mw": "spare_mw"}}}}
            """;

        Assert.Equal(
            "x.parquet, line 3, column spare_mw: a value is needed. (1 more like this, on line 4.)",
            folder.With("x.parquet", OfPandas).With("study.json", Study).Problems()[0]
        );
    }

    [Fact]
    public async Task Columns_that_cannot_be_null_are_the_same_as_a_clean_table()
    {
        DataField<int> hour = new("hour");
        DataField<double> load = new("Load (%)");
        CancellationToken token = TestContext.Current.CancellationToken;
        await using (FileStream file = File.Create(folder.PathOf("load.parquet")))
        {
            await using ParquetWriter writer = await ParquetWriter.CreateAsync(
                new(hour, load),
                file,
                cancellationToken: token
            );
            using ParquetRowGroupWriter rows = writer.CreateRowGroup();
            await rows.WriteAsync(hour, new ReadOnlyMemory<int>([3, 1, 2]), cancellationToken: token);
            await rows.WriteAsync(load, new ReadOnlyMemory<double>([75, 50, 100]), cancellationToken: token);
        }

        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(folder.Read()));
    }

    [Fact, LongCheck]
    public void A_damaged_file_gives_a_study_or_problems_that_name_it()
    {
        byte[] sound = OfPandas;

        Seeded.Check(Gen.Select(Gen.Int[0, sound.Length - 1], Gen.Byte).Array[1, 6], 150, edits =>
        {
            byte[] damaged = [.. sound];
            foreach ((int at, byte value) in edits)
                damaged[at] = value;

            if (Record.Exception(folder.With("load.parquet", damaged).Read) is { } failure)
                Assert.All(Assert.IsType<InvalidStudyException>(failure).Problems, problem =>
                    Assert.Equal("load.parquet", problem.File)
                );
        });
    }

    private static byte[] Saved(string name) =>
        File.ReadAllBytes(Path.Combine(Repository.Tests, "Formats", "Tables", "Files", name));
}
