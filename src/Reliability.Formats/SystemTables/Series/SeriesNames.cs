using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Matches the columns of a table of series to the names that buses or units go by.</summary>
internal static class SeriesNames
{
    /// <summary>
    /// The column of each name that has one. Case and spacing count only where they tell two names apart.
    /// </summary>
    public static Dictionary<string, SeriesColumn> Match(HourlyTable table, HashSet<string> names, Findings findings)
    {
        ILookup<string, string> namesByLook = names.ToLookup(Look);
        Dictionary<string, SeriesColumn> columns = [];
        foreach (SeriesColumn column in table.Columns)
        {
            string[] meant = names.Contains(column.Name) ? [column.Name] : [.. namesByLook[Look(column.Name)]];
            if (meant.Length > 1)
            {
                string either = $"{Spelling.Quote(meant[0])} or {Spelling.Quote(meant[1])}";
                findings.Reject(table.PlaceOf(column), $"this could be the series {either}. Spell it as one of them.");
            }
            else if (meant is [string name] && !columns.TryAdd(name, column))
            {
                findings.Reject(
                    table.PlaceOf(column),
                    $"the series {Spelling.Quote(name)} is already in the column {columns[name].Label}."
                );
            }
        }

        foreach (string heading in table.UnreadHeadings)
        {
            bool isNameWithoutColumn = namesByLook[Look(heading)].Any(name => !columns.ContainsKey(name));
            if (!isNameWithoutColumn)
                continue;
            findings.Reject(
                table.Place,
                $"the column {Spelling.Quote(heading)} does not state its unit. Name it {heading}_pu or {heading}_mw."
                    + table.Advice
            );
        }
        return columns;
    }

    /// <summary>Warns of the columns that no <paramref name="follower"/>, which is "bus" or "unit", follows.</summary>
    public static void WarnOfUnused(
        HourlyTable table,
        IReadOnlyCollection<SeriesColumn> used,
        string follower,
        Findings findings
    )
    {
        string[] unused = [.. table.Columns.Except(used).Select(series => series.Label), .. table.IdleSeries];
        if (unused.Length == 0)
            return;

        // With no load, the error that follows has the advice.
        string advice = used.Count == 0 && follower == "unit" ? table.Advice : "";
        string cause = $"no {follower} follows these series, so they have no effect: {HourlyTable.List(unused)}.";
        findings.Warn(table.Place, cause + advice);
    }

    /// <summary>Gives the same text for names that differ only in case, or in what separates their words.</summary>
    public static string Look(string name)
    {
        string[] words = Spelling.Caseless(name).Split([' ', '_', '-'], StringSplitOptions.RemoveEmptyEntries);
        return string.Join('_', words);
    }
}
