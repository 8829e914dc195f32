using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Studies.Settings;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>
/// Gives each bus its column of the load table: the one it names, or else its own, its area's or the system's.
/// </summary>
internal sealed class LoadSeries(HourlyTable table, IReadOnlyDictionary<string, string> namedSeries, Findings findings)
{
    /// <summary>What the table of load is read for.</summary>
    public static SeriesRequest Request(
        ImmutableArray<Bus> buses,
        IReadOnlyDictionary<string, string> namedSeries,
        SeriesOptions options
    ) =>
        new(HourlyTable.Load, options, [.. buses.Select(bus => Choices(bus, namedSeries))])
        {
            Needs = [.. buses.Where(bus => bus.PeakLoadMw != 0).Select(bus => Choices(bus, namedSeries))],
        };

    public static string NameInModel(string name) => name == HourlyTable.SystemLoad ? Bus.DefaultSeries : name;

    public static string NameInTable(string name) => name == Bus.DefaultSeries ? HourlyTable.SystemLoad : name;

    /// <summary>
    /// The series, and the name in the model of each bus's. A bus that the table does not cover has no entry.
    /// </summary>
    public (SeriesSet Set, Dictionary<string, string> SeriesByBus) Bind(ImmutableArray<Bus> buses)
    {
        Dictionary<string, SeriesColumn> columns = SeriesNames.Match(table, [.. buses.SelectMany(Choices)], findings);
        ILookup<string, Bus> followersByName = buses
            .Where(bus => Choices(bus).Any(columns.ContainsKey))
            .ToLookup(bus => Choices(bus).First(columns.ContainsKey));
        SeriesNames.WarnOfUnused(
            table,
            [.. followersByName.Select(followers => columns[followers.Key])],
            "bus",
            findings
        );

        List<BoundSeries> allSeries = [];
        Dictionary<string, string> seriesByBus = [];
        foreach (IGrouping<string, Bus> followers in followersByName)
        {
            SeriesColumn column = columns[followers.Key];
            BoundSeries series = BoundSeries.Divide(NameInModel(followers.Key), column, PeakOf(column, followers));
            allSeries.Add(series);
            foreach (Bus bus in followers)
                seriesByBus.Add(bus.Id, series.Name);
        }
        return (SeriesSet.Of(table, allSeries), seriesByBus);
    }

    public void RejectUncovered(IReadOnlyList<Bus> buses)
    {
        string headings = string.Join(" or ", Choices(buses[0]).Select(name => $"{name}_pu"));
        findings.Reject(
            table.Place,
            $"no series gives the load of bus {SomeIds(buses)}. Add a column {headings}, or the same with _mw."
                + table.SeriesFound
                + table.Advice
        );
    }

    private static string SomeIds(IEnumerable<Bus> buses) => NameLists.FirstFew([.. buses.Select(bus => bus.Id)]);

    /// <summary>The names of the series that a bus can follow, in order of preference.</summary>
    private static string[] Choices(Bus bus, IReadOnlyDictionary<string, string> namedSeries)
    {
        if (namedSeries.TryGetValue(bus.Id, out string? named))
            return [NameInTable(named)];
        if (bus.Area is null)
            return [$"bus_{bus.Id}", HourlyTable.SystemLoad];
        return [$"bus_{bus.Id}", $"area_{bus.Area}", HourlyTable.SystemLoad];
    }

    private string[] Choices(Bus bus) => Choices(bus, namedSeries);

    /// <summary>
    /// The value of a column that is 1 per unit. A series in MW is the total of the buses that follow it, which share
    /// it as they do their peak.
    /// </summary>
    private double PeakOf(SeriesColumn column, IEnumerable<Bus> buses)
    {
        // The sum is sorted so that the order of rows changes no digit.
        double peakMw = buses.Select(bus => bus.PeakLoadMw).Order().Sum();
        return new LoadCheck(table, column, peakMw, SomeIds(buses), findings).Run();
    }
}
