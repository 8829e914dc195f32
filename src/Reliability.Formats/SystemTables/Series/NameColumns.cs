using Reliability.Formats.SystemTables.Times;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>
/// Watches the unread columns of text in a table. If its times turn out to repeat, one of them may name a series in
/// each row, as PJM's load_area does.
/// </summary>
internal sealed class NameColumns(SeriesTable source, IEnumerable<Slot> unread)
{
    private const int MostColumns = 8;
    private const int MostNames = 5000;

    private readonly (Slot Slot, HashSet<string> Names)[] columns =
    [
        .. unread
            .Take(MostNames)
            .Where(slot => source.OfferOf(slot) is null)
            .Take(MostColumns)
            .Select(slot => (slot, new HashSet<string>())),
    ];

    public void Add(Row row)
    {
        foreach ((Slot slot, HashSet<string> names) in columns)
        {
            if (names.Count <= MostNames)
                names.GetAlternateLookup<ReadOnlySpan<char>>().Add(row.Line!.SpanAt(slot.Position));
        }
    }

    /// <summary>Whether each time has a row for each of some names. If so, that is reported with a mapping.</summary>
    /// <param name="times">The table's times.</param>
    /// <param name="ofValues">The columns that may hold the values, best first.</param>
    public bool RejectIfTimesRepeat(RowTimes times, IEnumerable<Slot> ofValues)
    {
        if (columns.Length == 0)
            return false;

        int differentTimes = times.Rows.Count - times.Steps().Count(step => step.Minutes == 0);
        int rowsPerTime = (int)Math.Round((double)times.Rows.Count / Math.Max(1, differentTimes));
        (Slot slot, HashSet<string> names) = columns.MinBy(column => Math.Abs(column.Names.Count - rowsPerTime));
        MappingGuess.Offer? values = ofValues.Select(source.OfferOf).FirstOrDefault(offer => offer is not null);
        if (rowsPerTime < 2 || names.Count < rowsPerTime || names.Count > 2 * rowsPerTime || values is null)
            return false;

        TableMapping mapping = source.Table.Mapping with
        {
            SeriesIn = slot.Heading.Text,
            ValuesIn = values.Heading.Text,
        };
        MappingGuess.Offer[] offers = [.. names.Select(name => values with { Heading = new Heading(name, name) })];
        TableMapping proposal = new MappingGuess(source.Request, mapping).Complete(offers, []);
        source.Findings.Reject(
            source.Table.Place,
            $"each time has {rowsPerTime} rows, one for each series in the column {slot.Quoted}: "
                + $"{HourlyTable.List(names)}. {proposal.Advice(source.Request.Schema)}"
        );
        return true;
    }
}
