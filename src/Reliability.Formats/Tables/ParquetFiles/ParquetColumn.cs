using System.Globalization;
using System.Numerics;
using Parquet;
using Parquet.Data;
using Parquet.Schema;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables.ParquetFiles;

/// <summary>One column of one group of a Parquet file's rows. A null is an empty cell.</summary>
/// <param name="Numbers">The values of a column of numbers, with NaN for a null; null for any other column.</param>
/// <param name="TextAt">Gives the text of the cell in a row.</param>
internal sealed record ParquetColumn(double[]? Numbers, Func<int, string> TextAt)
{
    /// <summary>Stands for a value that no table can take, such as a list, so that a reader reports it.</summary>
    private const string Unreadable = "(not a number, a time or text)";

    /// <summary>Times of the oldest type do not say that they are in UTC, but are if the file has a zone.</summary>
    public static ParquetColumn Read(ParquetRowGroupReader group, Field field, bool hasZone)
    {
        if (field is not DataField { IsArray: false } plain)
            return new ParquetColumn(null, _ => Unreadable);

        using RawColumnData data = group.ReadRawColumnDataBaseAsync(plain).AsTask().GetAwaiter().GetResult();
        Spreader rows = new((int)group.RowCount, plain);
        return data switch
        {
            RawColumnData<double> values => OfNumbers(rows, values),
            RawColumnData<float> values => OfNumbers(rows.Spread(values, AsPrinted, double.NaN)),
            RawColumnData<decimal> values => OfNumbers(rows, values),
            RawColumnData<long> values when plain is TimeDataField time => OfTimesOfDay(rows, values, time),
            RawColumnData<int> values when plain is TimeDataField time => OfTimesOfDay(rows, values, time),
            RawColumnData<long> values => OfNumbers(rows, values),
            RawColumnData<ulong> values => OfNumbers(rows, values),
            RawColumnData<int> values => OfNumbers(rows, values),
            RawColumnData<uint> values => OfNumbers(rows, values),
            RawColumnData<short> values => OfNumbers(rows, values),
            RawColumnData<ushort> values => OfNumbers(rows, values),
            RawColumnData<sbyte> values => OfNumbers(rows, values),
            RawColumnData<byte> values => OfNumbers(rows, values),
            RawColumnData<bool> values => OfTexts(rows.Spread(values, truth => truth ? "TRUE" : "FALSE", "")),
            RawColumnData<ReadOnlyMemory<char>> values => OfTexts(
                rows.Spread(values, text => $"{text.Span.Trim()}", "")
            ),
            RawColumnData<DateTime> values => OfMoments(rows.Spread(values, moment => moment, default), plain, hasZone),
            _ => new ParquetColumn(null, _ => Unreadable),
        };
    }

    /// <summary>The number that a single-precision one was made of: 0.1, and not 0.10000000149.</summary>
    private static double AsPrinted(float value)
    {
        Span<char> text = stackalloc char[32];
        value.TryFormat(text, out int length, provider: CultureInfo.InvariantCulture);
        return float.IsFinite(value) ? PlainNumber.Parse(text[..length], '.') : value;
    }

    private static ParquetColumn OfNumbers<T>(Spreader rows, RawColumnData<T> values)
        where T : struct, INumber<T> => OfNumbers(rows.Spread(values, double.CreateTruncating, double.NaN));

    public static ParquetColumn OfNumbers(double[] numbers) =>
        new(numbers, row => double.IsNaN(numbers[row]) ? "" : numbers[row].ToString(CultureInfo.InvariantCulture));

    private static ParquetColumn OfTexts(string[] texts) => new(null, row => texts[row]);

    private static ParquetColumn OfTimesOfDay<T>(Spreader rows, RawColumnData<T> values, TimeDataField field)
        where T : struct, INumber<T>
    {
        double perSecond = field.Precision switch
        {
            TimeUnitPrecision.Millis => 1e3,
            TimeUnitPrecision.Micros => 1e6,
            _ => 1e9,
        };
        CellFormat format = new(CellFormat.Shown.Duration);
        return OfTexts(rows.Spread(values, TextOf, ""));

        string TextOf(T value) =>
            format.TextOf(double.CreateTruncating(value) / perSecond / TimeSpan.SecondsPerDay, default);
    }

    private static ParquetColumn OfMoments(DateTime[] moments, DataField field, bool hasZone)
    {
        const string Local = "yyyy-MM-dd HH:mm:ss";
        const string Utc = Local + "'Z'";
        string format = field switch
        {
            DateTimeDataField { DateTimeFormat: DateTimeFormat.Date } => "yyyy-MM-dd",
            DateTimeDataField { DateTimeFormat: not DateTimeFormat.Impala } stamp => stamp.IsAdjustedToUTC
                ? Utc
                : Local,
            _ => hasZone ? Utc : Local,
        };
        return new(null, row =>
            moments[row] == default ? "" : moments[row].ToString(format, CultureInfo.InvariantCulture)
        );
    }

    /// <summary>Parquet keeps only the values that are there. This puts each in its row.</summary>
    private sealed class Spreader(int rowCount, DataField field)
    {
        public TTo[] Spread<TFrom, TTo>(RawColumnData<TFrom> data, Func<TFrom, TTo> convert, TTo absent)
            where TFrom : struct
        {
            ReadOnlySpan<TFrom> values = data.Values;
            ReadOnlySpan<int> levels = field.MaxDefinitionLevel > 0 ? data.DefinitionLevels : [];
            TTo[] cells = new TTo[rowCount];
            int next = 0;
            for (int row = 0; row < rowCount; row++)
            {
                bool isThere = levels.IsEmpty || levels[row] == field.MaxDefinitionLevel;
                cells[row] = isThere ? convert(values[next]) : absent;
                if (isThere)
                    next++;
            }
            return cells;
        }
    }
}
