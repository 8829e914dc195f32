using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Matches the columns of a table of series to the names that buses or units go by.</summary>
internal static class SeriesNames
{
    /// <summary>The column of each name that has one. Case and spacing count only where they tell two names apart.</summary>
    public static Dictionary<string, SeriesColumn> Match(HourlyTable table, HashSet<string> names, Findings findings)
    {
        ILookup<string, string> alike = names.ToLookup(Loose);
        Dictionary<string, SeriesColumn> columns = [];
        foreach (SeriesColumn column in table.Columns)
        {
            string[] meant = names.Contains(column.Name) ? [column.Name] : [.. alike[Loose(column.Name)]];
            if (meant.Length > 1)
                findings.Reject(
                    table.PlaceOf(column),
                    $"this could be the series {Spelling.Quote(meant[0])} or {Spelling.Quote(meant[1])}. Spell it as one of them."
                );
            else if (meant is [string name] && !columns.TryAdd(name, column))
                findings.Reject(
                    table.PlaceOf(column),
                    $"the series {Spelling.Quote(name)} is already in the column {columns[name].Column.Name}."
                );
        }

        foreach (
            string heading in table.Table.UnreadHeadings.Where(heading =>
                alike[Loose(heading)].Any(name => !columns.ContainsKey(name))
            )
        )
            findings.Reject(
                table.Table.Place,
                $"the column {Spelling.Quote(heading)} does not state its unit. Name it {heading}_pu or {heading}_mw."
            );
        return columns;
    }

    public static void WarnOfUnused(
        HourlyTable table,
        IEnumerable<SeriesColumn> used,
        string follower,
        Findings findings
    )
    {
        if (table.Columns.Except(used).Select(column => Spelling.Quote(column.Column.Name)).ToArray() is [_, ..] unused)
            findings.Warn(
                table.Table.Place,
                $"no {follower} follows these series, so they have no effect: {Spelling.Some(unused, 20)}."
            );
    }

    private static string Loose(string name) =>
        string.Join(
            '_',
            name.ToUpperInvariant().Split([' ', '_', '-', '\u00A0'], StringSplitOptions.RemoveEmptyEntries)
        );
}
