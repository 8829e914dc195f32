using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Times;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>A table of series whose columns of time are known, and whose rows are still to be read.</summary>
internal sealed class SeriesTable : IDisposable
{
    /// <summary>More than a day of hours, which shows whether they are counted through the year.</summary>
    private const int FirstRowCount = 64;

    /// <summary>Enough to count a fault in every row of ten years, and few enough to be found at once.</summary>
    private const int ProblemsBeforeGivingUp = 100_000;

    /// <summary>A shorter table is read in about a second, so its years need not be counted beforehand.</summary>
    private const int RowsWorthCounting = 1_000_000;

    private readonly IEnumerator<Row> rest;
    private readonly List<Row> firstRows = [];

    private SeriesTable(Table table, SeriesRequest request, Findings findings)
    {
        Table = table;
        Request = request;
        Findings = findings;
        rest = table.ReadRowsOnce(InputLimits.MostSeriesRows).GetEnumerator();
        while (firstRows.Count < FirstRowCount && rest.MoveNext())
            firstRows.Add(rest.Current);

        TimeSettings usual = OperatorExport.TimesOf(table);
        TimeSettings = usual with
        {
            TableZone = table.Mapping.TimeZone,
            StudyZone = request.Options.TimeZone,
            DateOrder = table.Mapping.DateOrder ?? usual.DateOrder,
        };
    }

    public Table Table { get; }

    public SeriesRequest Request { get; }

    public Findings Findings { get; }

    public TimeSettings TimeSettings { get; }

    public TimeColumns Times { get; private set; } = new(TimeForm.HourNumber, TimeColumns.Hour);

    /// <summary>Null once it is reported that the table has no rows, too many, or no times.</summary>
    public static SeriesTable? Open(Table table, SeriesRequest request, Findings findings)
    {
        SeriesTable series = new(table, request, findings);
        if (series.FindTimes() is { } times)
        {
            series.Times = times;
            return series;
        }

        series.Dispose();
        return null;
    }

    /// <summary>
    /// Passes each row to a reader, and tells whether it got to the end. A row of totals is left out.
    /// </summary>
    public bool ReadAll(int mostRows, Action<Row> read)
    {
        if (!Table.CheckLength(Table.ExpectedRows, mostRows, Table.Place) || !CheckYearCount())
            return false;

        ColumnReader clock = new(Table, Times.DateColumn ?? Times.Clock);
        bool isTimeFirst = Times.Read.Any(column => Table.Body?.Columns.SlotOf(column)?.Position == 0);
        int mostProblems = Findings.ProblemCount + ProblemsBeforeGivingUp;
        for (int count = 0; count < firstRows.Count || rest.MoveNext(); count++)
        {
            Row row = count < firstRows.Count ? firstRows[count] : rest.Current;
            if (count == mostRows)
                return Table.CheckLength(count + 1, mostRows, row.Place);

            if (IsTotal(row, clock, isTimeFirst))
                Findings.Warn(row.Place, "the row is one of totals, and is left out.");
            else
                read(row);

            if (Findings.ProblemCount > mostProblems)
            {
                Findings.Reject(row.Place, "there are so many problems that the rest of the table was not read.");
                return false;
            }
        }
        return !Table.IsTooLong;
    }

    /// <summary>A column as a series that a mapping could name; null if its first cells are not numbers.</summary>
    public MappingGuess.Offer? OfferOf(Slot slot)
    {
        IEnumerable<string> cells = firstRows.Select(row => row.Line!.TextAt(slot.Position));
        double[] numbers =
        [
            .. cells.Select(cell => NumberText.Parse(cell, new NumberMarks('.', ','), out _)).OfType<double>(),
        ];
        if (numbers.Length == 0)
            return null;

        UnitOfMeasure? stated = slot.Heading.Unit ?? Units.Find(slot.Heading.Text);
        return new MappingGuess.Offer(
            slot.Heading,
            stated ?? OperatorExport.UnitOf(Table, slot, Dimension.Share),
            numbers.Max()
        );
    }

    public void Dispose() => rest.Dispose();

    /// <summary>The label stands in place of the time, or in the first column of a row that has no time.</summary>
    private static bool IsTotal(Row row, ColumnReader clock, bool isTimeFirst)
    {
        ReadOnlySpan<char> time = clock.Text(row);
        return TotalNames.IsLabelOfSummary(time) || ((isTimeFirst || time.IsEmpty) && BeginsAsTotal(row));
    }

    private static bool BeginsAsTotal(Row row) => row.Line is { } line && TotalNames.IsLabelOfSummary(line.SpanAt(0));

    /// <summary>Whether the weather years may be within their limit. If they are not, that is reported.</summary>
    private bool CheckYearCount()
    {
        if (Table.ExpectedRows < RowsWorthCounting || Table.Body is null || Times.YearName is not { } column)
            return true;

        Row? firstTooMany = Table
            .Body.RowsThatChange(column)
            .Where(row => row.Has(column) && !BeginsAsTotal(row))
            .DistinctBy(row => TimeReader.YearName(row.RawText(column)))
            .ElementAtOrDefault(InputLimits.MostWeatherYears);
        if (firstTooMany is null)
            return true;

        Findings.Reject(
            firstTooMany.Place,
            $"the table has {InputLimits.MoreThan(InputLimits.MostWeatherYears)} weather years."
        );
        return false;
    }

    private TimeColumns? FindTimes()
    {
        if (firstRows.Count == 0)
        {
            if (!Table.IsTooLong)
                Findings.Reject(Table.Place, "the table has no rows.");
            return null;
        }

        // A sum of hours would look like an hour of the year.
        List<Row> sample = firstRows.FindAll(row => !BeginsAsTotal(row));
        return new TimeColumnFinder(Table, Request.Schema, sample.Count > 0 ? sample : firstRows, Findings).Find();
    }
}
