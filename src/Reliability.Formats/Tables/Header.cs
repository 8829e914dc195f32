using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>
/// Finds a sheet's header, matches its headings to columns, and accounts for whatever is left over on either side.
/// </summary>
internal static class Header
{
    /// <summary>The header must be among this many lines at the top of a sheet.</summary>
    public const int LinesSearched = 50;

    /// <summary>
    /// The first of the opening lines that names the most columns, and how many that is. The line is null if none names
    /// a column.
    /// </summary>
    public static (SheetLine? Line, int ColumnsNamed) Find(IEnumerable<SheetLine> lines, TableSchema schema)
    {
        SheetLine? header = null;
        int mostNamed = 0;
        foreach (SheetLine line in lines.Take(LinesSearched))
        {
            int named = line.Cells.Select(schema.Find).OfType<Column>().Distinct().Count();
            if (named > mostNamed)
            {
                header = line;
                mostNamed = named;
            }
        }
        return (header, mostNamed);
    }

    /// <summary>The position of each column that is there.</summary>
    public static Dictionary<Column, int> Match(
        SheetLine header,
        InputPlace place,
        TableSchema schema,
        Findings findings
    )
    {
        Dictionary<Column, int> positions = new(ReferenceEqualityComparer.Instance);
        List<string> unknownHeadings = [];
        foreach ((int position, string heading) in header.Cells.Take(header.Width).Index())
        {
            if (schema.Find(heading) is not { } column)
            {
                unknownHeadings.Add(heading);
                continue;
            }

            bool isRepeated = !positions.TryAdd(column, position);
            if (isRepeated && column.Use != ColumnUse.Descriptive)
                findings.Reject(place with { Column = column.Name }, "the header has this column twice.");
        }

        foreach (Column column in schema.Columns)
        {
            bool isMissed = schema.ExpectsOtherColumns
                ? column.Use == ColumnUse.Required
                : column.Use != ColumnUse.Descriptive;
            if (isMissed && !positions.ContainsKey(column))
                ReportAbsent(column, unknownHeadings, place, findings);
        }

        if (unknownHeadings.Count > 0 && !schema.ExpectsOtherColumns)
        {
            string listed = string.Join(", ", unknownHeadings.Select(Describe));
            findings.Warn(place, $"columns that are not read: {listed}.");
        }
        return positions;
    }

    /// <summary>
    /// Rejects the absence of a required column. An optional one draws a warning only if an unknown heading looks like
    /// it; that heading is then taken off the list, so that it is not warned of twice.
    /// </summary>
    private static void ReportAbsent(Column absent, List<string> unknownHeadings, InputPlace place, Findings findings)
    {
        string? similar = unknownHeadings.Find(heading => Spelling.Closest(heading, [absent.Name]) is not null);
        if (absent.Use == ColumnUse.Required)
        {
            string hint = similar is null ? "" : $" Is {Spelling.Quote(similar)} meant to be it?";
            findings.Reject(place, $"the column {absent.Name} is missing.{hint}");
        }
        else if (similar is not null)
        {
            findings.Warn(place, $"the column {Spelling.Quote(similar)} is not read. Did you mean \"{absent.Name}\"?");
            unknownHeadings.Remove(similar);
        }
    }

    private static string Describe(string heading) =>
        heading.Length == 0 ? "one with no heading" : Spelling.Quote(heading);
}
