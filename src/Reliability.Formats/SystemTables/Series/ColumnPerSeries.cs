using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Times;
using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Reads a table that has a row for each hour, and a column for each series.</summary>
internal sealed class ColumnPerSeries(SeriesTable source)
{
    private readonly Table table = source.Table;
    private readonly SeriesRequest request = source.Request;
    private readonly Findings findings = source.Findings;

    private ColumnMap? Map => table.Body?.Columns;

    /// <summary>Null once a problem is reported.</summary>
    public HourlyTable? Read()
    {
        int problemsBefore = findings.ProblemCount;
        List<SeriesHeading> all = new SeriesFinder(table, source.Times, request, findings).Find();
        ILookup<bool, SeriesHeading> byWhetherWanted = ByWhetherWanted(all);
        SeriesHeading[] wanted = [.. byWhetherWanted[true]];
        SeriesHeading[] idle = [.. byWhetherWanted[false]];
        Slot[] unread = [.. Map?.Unread ?? []];
        Slot[] spare = [.. idle.Select(heading => Map?.SlotOf(heading.Column)).OfType<Slot>(), .. unread];

        int mostRows = Math.Min(InputLimits.MostSeriesRows, InputLimits.MostCells / Math.Max(1, wanted.Length));
        SeriesRows rows = new(source, wanted, table.ExpectedRows <= mostRows ? table.ExpectedRows : 0);
        NameColumns names = new(source, unread);
        bool isWhole = source.ReadAll(mostRows, row =>
        {
            rows.Add(row);
            names.Add(row);
        });

        RowTimes? times = isWhole ? rows.SettleTimes() : null;
        IEnumerable<Slot> ofValues = wanted.Select(heading => Map?.SlotOf(heading.Column)).OfType<Slot>().Concat(spare);
        if (times is not null && names.RejectIfTimesRepeat(times, ofValues))
            return null;

        SortedSeries? sorted = times is null ? null : rows.Sort(times);
        string advice = Advice(spare, wanted);
        if (all.Count == 0 && !findings.HasProblems)
        {
            string seen = unread.Length == 0 ? "" : $" Columns that are not read: {ColumnMap.List(unread)}.";
            findings.Reject(table.Place, $"the table has no series. {HourlyTable.RuleOfHeadings}{seen}{advice}");
            return null;
        }

        Map?.WarnOfUnread([], findings);
        if (sorted is null || findings.ProblemCount > problemsBefore)
            return null;
        return new HourlyTable(table.Place, table.Title, sorted, advice)
        {
            IdleSeries = [.. idle.Select(heading => new ColumnReader(table, heading.Column).Label)],
            UnreadHeadings = [.. unread.Select(slot => slot.Heading.Text)],
        };
    }

    /// <summary>Beside load_mw, a column load_gw is the same series again, and is not read.</summary>
    private ILookup<bool, SeriesHeading> ByWhetherWanted(List<SeriesHeading> all)
    {
        IEnumerable<SeriesHeading> plain = all.Where(heading => !heading.IsConverted && heading.Year is null);
        HashSet<string> inModelUnits = [.. plain.Select(heading => SeriesNames.Look(heading.Name))];
        return all.ToLookup(heading => request.Wants(heading.Name) && !IsRepeat(heading));

        bool IsRepeat(SeriesHeading heading) =>
            heading.IsConverted && inModelUnits.Contains(SeriesNames.Look(heading.Name));
    }

    private string Advice(Slot[] spare, SeriesHeading[] wanted)
    {
        MappingGuess.Offer[] offers = [.. spare.Select(source.OfferOf).OfType<MappingGuess.Offer>()];
        if (offers.Length == 0)
            return "";

        MappingGuess guess = new(request, table.Mapping);
        return $" {guess.Complete(offers, wanted.Select(heading => heading.Name)).Advice(request.Schema)}";
    }
}
