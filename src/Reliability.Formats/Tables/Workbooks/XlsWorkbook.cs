using System.Text;
using ExcelDataReader;
using Reliability.Core.Work;

namespace Reliability.Formats.Tables.Workbooks;

/// <summary>
/// An .xls file, as Excel wrote them until 2003. A sheet has at most 65,536 rows, so it is read whole.
/// </summary>
internal sealed class XlsWorkbook : IWorkbookFormat
{
    private const int MostColumns = 256;
    private const int MostRows = 65_536;

    /// <summary>The library's day 0 for a time of day, which allows for Excel's 29 February 1900.</summary>
    private static readonly DateTime DayZeroOfTimes = CellFormat.DayZeroOf1900System.AddDays(1);

    private readonly IExcelDataReader reader;
    private readonly List<string> names = [];
    private readonly Dictionary<int, CellFormat> formatById = [];

    public XlsWorkbook(byte[] bytes)
    {
        // The library asks for Windows code pages by number, which .NET knows only once they are registered.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        reader = Guarded(() => Open(bytes));
        for (bool hasSheet = reader.ResultsCount > 0; hasSheet; hasSheet = Guarded(reader.NextResult))
            names.Add(reader.Name);
    }

    public IReadOnlyList<string> SheetNames => names;

    public Sheet Read(int position, string title) => Guarded(() => ReadWhole(position, title));

    public void Dispose() => reader.Dispose();

    /// <summary>The library is given only records that have been checked, and not the file around them.</summary>
    private static IExcelDataReader Open(byte[] bytes)
    {
        CompoundFile file = new(bytes);
        byte[] records = file.Find("Workbook") ?? file.Find("Book") ?? throw new InvalidDataException();
        XlsRecords.Check(records);
        return ExcelReaderFactory.CreateBinaryReader(new MemoryStream(records));
    }

    /// <summary>The library follows offsets in the file unchecked, so damage can come as any exception.</summary>
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            throw new InvalidDataException("It has a password, or is damaged. Save it with no password.", failure);
        }
    }

    private static string TextOf(CellError error) =>
        error switch
        {
            CellError.NULL => "#NULL!",
            CellError.DIV0 => "#DIV/0!",
            CellError.REF => "#REF!",
            CellError.NAME => "#NAME?",
            CellError.NUM => "#NUM!",
            CellError.NA => "#N/A",
            _ => "#VALUE!",
        };

    /// <summary>The library has made a date of the number of days, counted from either day 0.</summary>
    private static string TextOf(DateTime moment, CellFormat format)
    {
        DateTime dayZero = moment < CellFormat.DayZeroOf1904System ? DayZeroOfTimes : CellFormat.DayZeroOf1904System;
        return format.TextOf((moment - dayZero).TotalDays, dayZero);
    }

    private Sheet ReadWhole(int position, string title)
    {
        reader.Reset();
        for (int skipped = 0; skipped < position; skipped++)
            reader.NextResult();

        if (reader.FieldCount > MostColumns)
            throw new InvalidDataException();

        List<SheetLine> lines = [];
        for (int number = 1; number <= MostRows && reader.Read(); number++)
        {
            Interruption.ThrowIfRequested();
            TextLine line = ReadLine(number);
            if (line.Width > 0)
                lines.Add(line);
        }

        IEnumerable<CellRange> merged = (reader.MergeCells ?? []).Select(range => new CellRange(
            FirstLine: range.FromRow + 1,
            LastLine: range.ToRow + 1,
            range.FromColumn,
            range.ToColumn
        ));
        return Sheet.OfWorkbook(title, lines, merged);
    }

    private TextLine ReadLine(int number)
    {
        string[] texts = new string[reader.FieldCount];
        CellStyle[] styles = new CellStyle[texts.Length];
        for (int position = 0; position < texts.Length; position++)
        {
            object? value = reader.GetValue(position);
            CellFormat format = value is null ? CellFormat.General : FormatAt(position);
            texts[position] = reader.GetCellError(position) is { } error ? TextOf(error) : TextOf(value, format);
            styles[position] =
                value is string ? new CellStyle(IsText: true) : new CellStyle(IsText: false, format.Unit);
        }
        return new TextLine(number, texts, styles);
    }

    private static string TextOf(object? value, CellFormat format) =>
        value switch
        {
            string text => text.Trim(),
            bool truth => truth ? "TRUE" : "FALSE",
            DateTime moment => TextOf(moment, format),
            TimeSpan duration => format.TextOf(duration.TotalDays, CellFormat.DayZeroOf1900System),
            int whole => format.TextOf(whole, CellFormat.DayZeroOf1900System),
            double number => format.TextOf(number, CellFormat.DayZeroOf1900System),
            _ => "",
        };

    private CellFormat FormatAt(int position)
    {
        int id = reader.GetNumberFormatIndex(position);
        if (!formatById.TryGetValue(id, out CellFormat? format))
        {
            format = reader.GetNumberFormatString(position) is { } code ? CellFormat.Of(code) : CellFormat.BuiltIn(id);
            formatById[id] = format;
        }
        return format;
    }
}
