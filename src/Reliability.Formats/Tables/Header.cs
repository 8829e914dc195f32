using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>Matches headings to columns, and accounts for every one that is left over on either side.</summary>
internal static class Header
{
    /// <summary>The position of each column that is there.</summary>
    public static Dictionary<Column, int> Match(
        string[] headings,
        InputPlace place,
        TableSchema schema,
        Findings findings
    )
    {
        Dictionary<Column, int> positions = new(ReferenceEqualityComparer.Instance);
        List<string> unknown = [];
        foreach (
            (int at, string heading) in headings.Index().Take(Array.FindLastIndex(headings, h => h.Length > 0) + 1)
        )
        {
            if (schema.Find(heading) is not { } column)
                unknown.Add(heading);
            else if (!positions.TryAdd(column, at) && column.Use != ColumnUse.Descriptive)
                findings.Reject(place with { Column = column.Name }, "the header has this column twice.");
        }

        foreach (
            Column absent in schema.Columns.Where(column =>
                column.Use != ColumnUse.Descriptive && !positions.ContainsKey(column)
            )
        )
        {
            string? similar = unknown.Find(heading => Spelling.Closest(heading, [absent.Name]) is not null);
            if (absent.Use == ColumnUse.Required)
            {
                string hint = similar is null ? "" : $" Is {Spelling.Quote(similar)} meant to be it?";
                findings.Reject(place, $"the column {absent.Name} is missing.{hint}");
            }
            else if (similar is not null)
            {
                findings.Warn(
                    place,
                    $"the column {Spelling.Quote(similar)} is not read. Did you mean \"{absent.Name}\"?"
                );
                unknown.Remove(similar);
            }
        }

        if (unknown.Count > 0)
            findings.Warn(
                place,
                $"columns that are not read: {string.Join(", ", unknown.Select(h => h.Length == 0 ? "one with no heading" : Spelling.Quote(h)))}."
            );
        return positions;
    }
}
