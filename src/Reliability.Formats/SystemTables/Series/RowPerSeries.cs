using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Reads a table that has a row for each series and hour, with the series' name in one column.</summary>
internal sealed class RowPerSeries(SeriesTable source, ColumnMap map, Slot names, Slot values)
{
    private const int MostNames = 100_000;

    private readonly Table table = source.Table;
    private readonly Findings findings = source.Findings;
    private readonly UnitOfMeasure? statedUnit = values.Heading.Unit ?? Units.Find(values.Heading.Text);

    // Null for a series that nothing follows.
    private readonly Dictionary<string, SeriesRows?> rowsByName = [];

    /// <summary>Null once a problem is reported.</summary>
    public static HourlyTable? Read(SeriesTable source)
    {
        TableMapping mapping = source.Table.Mapping;
        ColumnMap map = source.Table.Body!.Columns;
        if (map.Find(mapping.SeriesIn!) is { } names && map.Find(mapping.ValuesIn!) is { } values)
            return new RowPerSeries(source, map, names, values).Read();

        string cause =
            $"seriesIn and valuesIn must be among the columns of {source.Table.Title}: {ColumnMap.List(map.Slots)}.";
        source.Findings.Reject(mapping.Place, cause);
        return null;
    }

    private IEnumerable<MappedColumn> MappedSeries =>
        table.Mapping.Columns.Where(mapped => SeriesHeading.ColumnOf(mapped.Column) is not null);

    private HourlyTable? Read()
    {
        int problemsBefore = findings.ProblemCount;
        map.Assign(new Column(names.Heading.Text, IsText: true), names);
        map.Assign(new Column(values.Heading.Text), values);
        if (!source.ReadAll(InputLimits.MostSeriesRows, Add))
            return null;

        foreach (MappedColumn absent in MappedSeries.Where(mapped => !rowsByName.ContainsKey(mapped.Heading)))
        {
            string found = HourlyTable.List(rowsByName.Keys);
            findings.Reject(
                absent.Place,
                $"{table.Title} has no series {Spelling.Quote(absent.Heading)}, only {found}."
            );
        }

        IEnumerable<SeriesRows> followed = rowsByName.Values.OfType<SeriesRows>();
        SortedSeries?[] sorted =
        [
            .. followed.Select(rows => rows.SettleTimes() is { } times ? rows.Sort(times) : null),
        ];
        string[] idle = [.. rowsByName.Keys.Where(name => rowsByName[name] is null)];
        map.WarnOfUnread([], findings);
        if (findings.ProblemCount > problemsBefore || Join([.. sorted.OfType<SortedSeries>()], idle) is not { } all)
            return null;
        return new HourlyTable(table.Place, table.Title, all, Advice(idle, all.Columns)) { IdleSeries = idle };
    }

    private void Add(Row row)
    {
        ReadOnlySpan<char> cell = row.Line!.SpanAt(names.Position);
        if (!rowsByName.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(cell, out SeriesRows? rows))
        {
            if (rowsByName.Count == MostNames)
            {
                row.Reject($"the table has {InputLimits.MoreThan(MostNames)} series.");
                return;
            }

            string name = cell.ToString();
            SeriesHeading[] headings = HeadingsOf(name);
            rows = headings.Length == 0 ? null : new SeriesRows(source, headings, expectedRows: 0);
            rowsByName[name] = rows;
        }
        rows?.Add(row);
    }

    /// <summary>What the study file maps a name to, or else the name itself, if something follows that.</summary>
    private SeriesHeading[] HeadingsOf(string name)
    {
        List<Heading> targets =
        [
            .. MappedSeries.Where(mapped => mapped.Heading == name).Select(mapped => Heading.Parse(mapped.Column)),
        ];
        Heading own = new(name, name) { Unit = statedUnit };
        if (targets.Count == 0 && SeriesHeading.IsOne(own))
            targets.Add(own);

        foreach (Heading target in targets)
            RejectOtherDimension(target);

        Slot withUnit = values with { Heading = values.Heading with { Unit = statedUnit } };
        IEnumerable<Heading> wanted = targets.Where(target => source.Request.Wants(target.Stem));
        return [.. wanted.Select(target => SeriesHeading.Adopt(map, withUnit, target.Stem, target.Unit))];
    }

    private void RejectOtherDimension(Heading target)
    {
        if (statedUnit is null || target.Unit!.Dimension == statedUnit.Dimension)
            return;

        string cause = $"{target.Text} is in {target.Unit.Symbol}, but {values.Quoted} is in {statedUnit.Symbol}.";
        findings.Reject(table.Mapping.Place, cause);
    }

    private SortedSeries? Join(SortedSeries[] parts, string[] idle)
    {
        if (parts.Length == 0)
        {
            findings.Reject(
                table.Place,
                $"nothing follows any of its series: {HourlyTable.List(idle)}.{Advice(idle, [])}"
            );
            return null;
        }
        if (Array.Find(parts, part => !part.Years.SequenceEqual(parts[0].Years)) is { } odd)
        {
            string first = parts[0].Columns[0].Name;
            findings.Reject(table.Place, $"the series {odd.Columns[0].Name} does not cover the same hours as {first}.");
            return null;
        }
        return new SortedSeries(parts[0].Years, [.. parts.SelectMany(part => part.Columns)]);
    }

    private string Advice(string[] idle, IEnumerable<SeriesColumn> followed)
    {
        if (idle.Length == 0 || source.OfferOf(values) is not { } ofValues)
            return "";

        MappingGuess.Offer[] offers = [.. idle.Select(name => ofValues with { Heading = new Heading(name, name) })];
        MappingGuess guess = new(source.Request, table.Mapping);
        return $" {guess.Complete(offers, followed.Select(column => column.Name)).Advice(source.Request.Schema)}";
    }
}
