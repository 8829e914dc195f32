using Parquet;
using Reliability.Formats.Problems;
using Reliability.Formats.Sources;

namespace Reliability.Formats.Tables.ParquetFiles;

/// <summary>Reads a table from a Parquet file, one group of rows at a time.</summary>
internal sealed class ParquetTable(ParquetReader reader)
{
    public const string Extension = ".parquet";

    /// <summary>Twice what the most numbers of a table take. Only text can reach it.</summary>
    private const long MostExpandedBytes = 2L * InputLimits.MostCells * sizeof(double);

    private readonly PandasNotes pandas = PandasNotes.Read(reader.CustomMetadata);

    // The header is looked for in the first rows, which are then read again.
    private ParquetColumn[]? firstGroup;

    public static bool IsParquetFile(string name) => name.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>The table, or null once the reason is among the findings.</summary>
    public static Table? Read(
        IFileSource source,
        string file,
        TableSchema schema,
        Findings findings,
        TableMapping mapping
    )
    {
        if (source.ReadBytes(file, findings) is not { } bytes)
            return null;

        Sheet sheet;
        try
        {
            ParquetFooter.Check(bytes);

            // The bytes are in memory, so the library's tasks never wait, and there is nothing to dispose of.
            ParquetReader reader = ParquetReader.CreateAsync(new MemoryStream(bytes)).GetAwaiter().GetResult();
            sheet = new ParquetTable(reader).ToSheet(file);
        }
        catch (Exception failure) when (Explain(failure) is { } cause)
        {
            findings.Reject(new InputPlace(file), cause);
            return null;
        }
        return new SheetLayout(schema, mapping with { File = file }, findings).ToTable(sheet);
    }

    /// <summary>The library follows lengths in the file unchecked, so damage can come as any exception.</summary>
    private static string? Explain(Exception failure) =>
        failure is OperationCanceledException ? null : $"the Parquet file cannot be read. {failure.Message}";

    private Sheet ToSheet(string file)
    {
        // A few bytes can stand for any number of equal values, so the file's size bounds nothing.
        IList<Parquet.Meta.RowGroup> groups = reader.Metadata?.RowGroups ?? [];
        double rows = groups.Sum(group => Math.Abs((double)group.NumRows));
        var chunks = groups.SelectMany(group => group.Columns).Select(column => column.MetaData).ToList();
        double values = Math.Max(rows, chunks.Sum(chunk => Math.Abs((double)(chunk?.NumValues ?? 0))));
        double bytes = chunks.Sum(chunk => Math.Abs((double)(chunk?.TotalUncompressedSize ?? 0)));
        if (rows > InputLimits.MostSeriesRows)
            throw new InvalidDataException($"It has {InputLimits.MoreThan(InputLimits.MostSeriesRows)} rows.");
        if (values > InputLimits.MostCells || bytes > MostExpandedBytes)
            throw new InvalidDataException($"It holds {InputLimits.MoreThan(InputLimits.MostCells)} values.");

        return new Sheet(file, Sheet.UntilFailure(Lines(Headings()), Explain), UsualDecimalMark: '.')
        {
            MarkIsCertain = true,
            LineCount = (int)rows + 1,
            TimeZone = pandas.Zone,
        };
    }

    /// <summary>The index of a pandas table has a made-up name if it had none.</summary>
    private string[] Headings()
    {
        string[] names =
        [
            .. reader.Schema.Fields.Select(field => field.Name == "__index_level_0__" ? "index" : field.Name.Trim()),
        ];
        return pandas.Index is null ? names : [.. names, pandas.Index.Name];
    }

    private IEnumerable<SheetLine> Lines(string[] headings)
    {
        int number = 1;
        yield return new TextLine(number, headings);
        for (int group = 0; group < reader.RowGroupCount; group++)
        {
            using ParquetRowGroupReader rows = reader.OpenRowGroupReader(group);
            ParquetColumn[] columns =
                group == 0 && firstGroup is not null ? firstGroup : ReadColumns(rows, rowsBefore: number - 1);
            firstGroup = group == 0 ? columns : null;
            for (int row = 0; row < rows.RowCount; row++)
            {
                number++;
                ParquetLine line = new(number, columns, row);
                if (line.Width > 0)
                    yield return line;
            }
        }
    }

    private ParquetColumn[] ReadColumns(ParquetRowGroupReader rows, int rowsBefore)
    {
        bool hasZone = pandas.Zone is not null;
        ParquetColumn[] columns = [.. reader.Schema.Fields.Select(field => ParquetColumn.Read(rows, field, hasZone))];
        if (pandas.Index is null)
            return columns;
        return [.. columns, ParquetColumn.OfNumbers(pandas.Index.Values(rowsBefore, (int)rows.RowCount))];
    }
}
