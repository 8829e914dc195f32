using System.Globalization;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Times;
using Reliability.Formats.Text;
using Calendar = Reliability.Core.Model.Calendar;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Makes weather years of a table that has a column for each.</summary>
internal static class YearColumns
{
    private const int HoursBeforeLeapDay = (31 + 28) * Calendar.HoursPerDay;

    /// <summary>Null once a problem is reported.</summary>
    /// <param name="table">The columns, read as series of one year, with NaN for an empty cell.</param>
    /// <param name="yearOfColumn">The year that heads each. One with none goes with every year.</param>
    /// <param name="place">The table's file.</param>
    /// <param name="findings">Told of what does not fit.</param>
    public static SortedSeries? Stack(SortedSeries table, string?[] yearOfColumn, InputPlace place, Findings findings)
    {
        // A bad cell is NaN too, and would be reported again as an empty one.
        if (findings.HasProblems)
            return null;
        if (table.Years is not [TableYear span])
        {
            findings.Reject(place, "with a column for each weather year, the rows may cover only one year.");
            return null;
        }

        string[] years = [.. yearOfColumn.OfType<string>().Distinct().Order(StringComparer.Ordinal)];
        IEnumerable<Part> parts = table.Columns.Zip(yearOfColumn, (column, year) =>
            Trim(column, year, place, findings)
        );
        List<SeriesColumn> stacked = [];
        foreach (IGrouping<string, Part> series in parts.GroupBy(part => SeriesNames.Look(part.Column.Name)))
        {
            if (Stack([.. series], years, place, findings) is { } column)
                stacked.Add(column);
        }
        if (findings.HasProblems)
            return null;

        if (stacked.Find(column => !LengthsOf(column).SequenceEqual(LengthsOf(stacked[0]))) is { } odd)
        {
            findings.Reject(
                place,
                $"the years of the series {odd.Name} are not as long as those of {stacked[0].Name}."
            );
            return null;
        }
        return new SortedSeries(
            [.. years.Zip(LengthsOf(stacked[0]), (year, hours) => YearOf(span, year, hours))],
            stacked
        );
    }

    private static IEnumerable<int> LengthsOf(SeriesColumn column) => column.Values.Select(hours => hours.Length);

    private static TableYear YearOf(TableYear span, string name, int hours)
    {
        int year = int.Parse(name.Split('/')[0], CultureInfo.InvariantCulture);
        return new TableYear(name, span.Start is { } start ? start.AddYears(year - start.Clock.Year) : null, hours);
    }

    private static SeriesColumn? Stack(Part[] parts, string[] years, InputPlace place, Findings findings)
    {
        SeriesColumn first = parts[0].Column;
        List<Part> inOrder = [];
        foreach (string year in years)
        {
            Part[] ofYear = Array.FindAll(parts, part => part.Year is null || part.Year == year);
            if (ofYear is not [Part only] || only.Column.Unit != first.Unit)
            {
                string name = Spelling.Quote(first.Name);
                findings.Reject(place, $"the series {name} needs one column for {year}, in the unit of its others.");
                return null;
            }
            inOrder.Add(only);
        }

        // Each year gets its own copy of a column that goes with all, since values are made per unit in place.
        double[][] values = [.. inOrder.Select(part => part.Year is null ? [.. part.Values] : part.Values)];
        string label = parts.Length == 1 ? first.Label : $"{first.Label} to {parts[^1].Column.Label}";
        return new SeriesColumn(label, first.Name, first.Unit, values, [.. inOrder.Select(part => part.Lines)]);
    }

    /// <summary>Beside a leap year, the column of a common year leaves 29 February or the last day empty.</summary>
    private static Part Trim(SeriesColumn column, string? year, InputPlace place, Findings findings)
    {
        double[] values = column.Values[0];
        int[] lines = column.Lines[0];
        int from = Array.FindIndex(values, double.IsNaN);
        if (from < 0)
            return new Part(column, year, values, lines);

        int to = Array.FindLastIndex(values, double.IsNaN) + 1;
        bool isOneDay = to - from == Calendar.HoursPerDay && values[from..to].All(double.IsNaN);
        bool isSpareDay = values.Length == YearLength.LeapHours && from is HoursBeforeLeapDay or YearLength.CommonHours;
        if (!isOneDay || !isSpareDay)
            findings.Reject(new InputPlace(place.File, lines[from], column.Label), "a value is needed.");
        return new Part(column, year, [.. values[..from], .. values[to..]], [.. lines[..from], .. lines[to..]]);
    }

    private sealed record Part(SeriesColumn Column, string? Year, double[] Values, int[] Lines);
}
