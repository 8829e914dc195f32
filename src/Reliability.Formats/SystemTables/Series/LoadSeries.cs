using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Studies.Settings;
using static System.FormattableString;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>
/// Gives each bus its column of the load table: the one it names, or else its own, its area's or the system's.
/// </summary>
internal sealed class LoadSeries(HourlyTable table, IReadOnlyDictionary<string, string> namedSeries, Findings findings)
{
    // A load of more than this many times the peak gets a warning.
    private const double DoubtfulTimesPeak = 2;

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
        SeriesNames.WarnOfUnused(table, followersByName.Select(followers => columns[followers.Key]), "bus", findings);

        List<BoundSeries> allSeries = [];
        Dictionary<string, string> seriesByBus = [];
        foreach (IGrouping<string, Bus> followers in followersByName)
        {
            SeriesColumn column = columns[followers.Key];
            BoundSeries series = new(NameInModel(followers.Key), column, ToPerUnit(column, followers));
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
        );
    }

    private static string SomeIds(IEnumerable<Bus> buses) => NameLists.FirstFew([.. buses.Select(bus => bus.Id)]);

    /// <summary>The names of the series that a bus can follow, in order of preference.</summary>
    private string[] Choices(Bus bus)
    {
        if (namedSeries.TryGetValue(bus.Id, out string? named))
            return [NameInTable(named)];
        if (bus.Area is null)
            return [$"bus_{bus.Id}", HourlyTable.SystemLoad];
        return [$"bus_{bus.Id}", $"area_{bus.Area}", HourlyTable.SystemLoad];
    }

    /// <summary>
    /// A series in MW is the total of the buses that follow it, which share it as they do their peak.
    /// </summary>
    private Func<double, double> ToPerUnit(SeriesColumn column, IEnumerable<Bus> buses)
    {
        // The sum is sorted so that the order of rows changes no digit.
        double peak = column.Unit == SeriesUnit.Megawatts ? buses.Select(bus => bus.PeakLoadMw).Order().Sum() : 1;
        CheckAgainstPeak(column, peak, buses);

        // Adding 0 turns -0 into 0.
        return value => peak == 0 ? 0 : value / peak + 0.0;
    }

    /// <summary>The peak is in the column's own unit.</summary>
    private void CheckAgainstPeak(SeriesColumn column, double peak, IEnumerable<Bus> buses)
    {
        double timesPeak = column.Highest / peak;
        if (column.Unit == SeriesUnit.MetresPerSecond)
        {
            findings.Reject(table.PlaceOf(column), "a load is per unit or in MW, not in m/s.");
        }
        else if (column.Values.Exists(value => Math.Abs(value) > InputLimits.MostFactor * Math.Abs(peak)))
        {
            findings.Reject(
                table.PlaceOf(column),
                $"the load is out of all proportion to the peak_load_mw of bus {SomeIds(buses)}, which it is shared by."
            );
        }
        else if (timesPeak > DoubtfulTimesPeak)
        {
            string hint = column.Unit == SeriesUnit.PerUnit ? " This column is per unit, not MW or percent." : "";
            findings.Warn(table.PlaceOfHighest(column), Invariant($"the load is {timesPeak:G4} times the peak.{hint}"));
        }
    }
}
