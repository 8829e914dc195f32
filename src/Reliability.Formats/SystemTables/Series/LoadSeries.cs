using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;
using static System.FormattableString;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Gives each bus its column of the load table: the one it names, or else its own, its area's or the system's.</summary>
internal sealed class LoadSeries(HourlyTable table, IReadOnlyDictionary<string, string> namedSeries, Findings findings)
{
    public static string NameInModel(string name) => name == HourlyTable.SystemLoad ? Bus.DefaultSeries : name;

    public static string NameInTable(string name) => name == Bus.DefaultSeries ? HourlyTable.SystemLoad : name;

    /// <summary>The series, and the name in the model of each bus's. A bus that the table does not cover has no entry.</summary>
    public (SeriesSet Set, Dictionary<string, string> SeriesByBus) Bind(ImmutableArray<Bus> buses)
    {
        Dictionary<string, SeriesColumn> columns = SeriesNames.Match(table, [.. buses.SelectMany(Choices)], findings);
        IGrouping<string, Bus>[] followers =
        [
            .. buses
                .GroupBy(bus => Choices(bus).FirstOrDefault(columns.ContainsKey) ?? "")
                .Where(group => group.Key != ""),
        ];
        SeriesNames.WarnOfUnused(table, followers.Select(group => columns[group.Key]), "bus", findings);
        return (
            SeriesSet.Of(
                table,
                followers.Select(group =>
                    (NameInModel(group.Key), columns[group.Key], PerUnit(columns[group.Key], group))
                )
            ),
            followers.SelectMany(group => group.Select(bus => (bus.Id, NameInModel(group.Key)))).ToDictionary()
        );
    }

    public void RejectUncovered(IReadOnlyList<Bus> buses)
    {
        string choices = string.Join(" or ", Choices(buses[0]).Select(name => $"{name}_pu"));
        findings.Reject(
            table.Table.Place,
            $"no series gives the load of bus {Spelling.Some([.. buses.Select(bus => bus.Id)])}. Add a column {choices}, or the same with _mw."
        );
    }

    private string[] Choices(Bus bus) =>
        namedSeries.TryGetValue(bus.Id, out string? named) ? [NameInTable(named)]
        : bus.Area is null ? [$"bus_{bus.Id}", HourlyTable.SystemLoad]
        : [$"bus_{bus.Id}", $"area_{bus.Area}", HourlyTable.SystemLoad];

    /// <summary>A series in MW is the total of the buses that follow it, which share it as they do their peak.</summary>
    private Func<double, double> PerUnit(SeriesColumn column, IEnumerable<Bus> buses)
    {
        // The sum is sorted so that the order of rows changes no digit.
        double whole = column.Unit == SeriesUnit.Megawatts ? buses.Select(bus => bus.PeakLoadMw).Order().Sum() : 1;
        InputPlace place = table.PlaceOf(column, column.Highest.Line);
        if (column.Unit == SeriesUnit.MetresPerSecond)
            findings.Reject(table.PlaceOf(column), "a load is per unit or in MW, not in m/s.");
        else if (column.Values.Exists(value => Math.Abs(value) > InputLimits.MostFactor * Math.Abs(whole)))
            findings.Reject(
                table.PlaceOf(column),
                Invariant(
                    $"the load is out of all proportion to the peak_load_mw of bus {Spelling.Some([.. buses.Select(bus => bus.Id)])}, which it is shared by."
                )
            );
        else if (column.Highest.Value / whole > 2)
            findings.Warn(
                place,
                Invariant(
                    $"the load is {column.Highest.Value / whole:G4} times the peak.{(column.Unit == SeriesUnit.PerUnit ? " This column is per unit, not MW or percent." : "")}"
                )
            );
        return value => whole == 0 ? 0 : value / whole + 0.0;
    }
}
