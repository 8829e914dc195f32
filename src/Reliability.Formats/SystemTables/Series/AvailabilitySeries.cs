using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Equipment;
using Reliability.Formats.Text;
using Reliability.Studies.Settings;
using static System.FormattableString;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>
/// Gives each unit its column of the availability table: the one it names, or else the one of its id.
/// </summary>
internal sealed class AvailabilitySeries(
    HourlyTable table,
    GeneratorTable generators,
    PowerCurveTable curves,
    Findings findings
)
{
    // A unit may run somewhat above its rating, but a series that doubles it is in another unit than it states.
    private const double MostPerUnit = 2;

    // A series that passes the rating by no more than this share does so only by rounding.
    private const double RoundingShare = 1e-9;

    // A series that never reaches this share of the rating is more likely in another unit than it states.
    private const double LeastShareOfRating = 0.02;

    private const double FastestWindMs = 120;

    /// <summary>What the table of availability is read for.</summary>
    public static SeriesRequest Request(
        ImmutableArray<Generator> units,
        GeneratorTable generators,
        SeriesOptions options
    ) =>
        new(HourlyTable.Availability, options, [.. units.Select(unit => new[] { NameOf(unit, generators) })])
        {
            Needs = [.. generators.NamedSeries.Values.Distinct().Select(name => new[] { name })],
        };

    /// <summary>
    /// The series, and the name in the model of each unit's. A unit that the table does not cover has no entry.
    /// </summary>
    public (SeriesSet Set, Dictionary<string, string> SeriesByUnit) Bind(ImmutableArray<Generator> units)
    {
        Dictionary<string, SeriesColumn> columns = SeriesNames.Match(table, [.. units.Select(NameOf)], findings);
        IEnumerable<Generator> covered = units.Where(unit => columns.ContainsKey(NameOf(unit)));

        List<BoundSeries> allSeries = [];
        Dictionary<string, string> seriesByUnit = [];
        var groups = covered.GroupBy(unit => (Name: NameOf(unit), Curve: CurveOf(unit, columns))).ToList();
        if (!CheckSize(groups.Count))
            groups.Clear();
        foreach (var followers in groups)
        {
            (string name, string? curve) = followers.Key;
            SeriesColumn column = columns[name];
            BoundSeries series =
                column.Unit == SeriesUnit.MetresPerSecond
                    ? ThroughCurve($"{name} through {curve}", column, curve, followers.First())
                    : BoundSeries.Divide(name, column, RatingOf(column, followers));
            allSeries.Add(series);
            foreach (Generator unit in followers)
                seriesByUnit[unit.Id] = series.Name;
        }

        RejectCurvesWithoutWind(units, columns);
        SeriesNames.WarnOfUnused(table, columns.Values, "unit", findings);
        return (SeriesSet.Of(table, allSeries), seriesByUnit);
    }

    private static string NameOf(Generator unit, GeneratorTable generators) =>
        generators.NamedSeries.GetValueOrDefault(unit.Id, unit.Id);

    private string NameOf(Generator unit) => NameOf(unit, generators);

    /// <summary>The name of the power curve of a unit that follows a wind speed; null for any other unit.</summary>
    private string? CurveOf(Generator unit, Dictionary<string, SeriesColumn> columns)
    {
        if (columns.GetValueOrDefault(NameOf(unit))?.Unit != SeriesUnit.MetresPerSecond)
            return null;
        return generators.NamedCurves.GetValueOrDefault(unit.Id) ?? curves.OnlyName;
    }

    /// <summary>The value that is 1 per unit. A series in MW is the total of its units, when none has failed.</summary>
    private double RatingOf(SeriesColumn column, IEnumerable<Generator> units)
    {
        // The sum is sorted so that the order of rows changes no digit.
        bool isInMw = column.Unit == SeriesUnit.Megawatts;
        double rating = isInMw ? units.Select(unit => unit.CapacityMw * unit.Count).Order().Sum() : 1;

        string excess = isInMw
            ? Invariant($"{column.Highest} MW is more than the {rating} MW of the units that follow it.")
            : Invariant($"{column.Highest} is more than 1 per unit.");
        string reach = isInMw
            ? Invariant($"it never passes {column.Highest} MW of {rating}.")
            : Invariant($"it never passes {column.Highest:G6} of the capacity.");
        if (column.Highest > MostPerUnit * rating)
            findings.Reject(table.PlaceOf(column, column.Highest), $"{excess} Is the heading's unit right?");
        else if (column.Highest > rating * (1 + RoundingShare))
            findings.Warn(table.PlaceOf(column, column.Highest), $"{excess} It is taken as it is.");
        else if (column.Highest > 0 && column.Highest < LeastShareOfRating * rating)
            findings.Warn(table.PlaceOf(column), $"{reach} Is the heading's unit right?");
        return rating;
    }

    private BoundSeries ThroughCurve(string name, SeriesColumn column, string? curveName, Generator unit)
    {
        if (column.Highest > FastestWindMs)
        {
            findings.Reject(
                table.PlaceOf(column, column.Highest),
                Invariant($"{column.Highest} m/s is faster than any wind. Is the heading's unit right?")
            );
        }
        if (curveName is not null && curves.Find(curveName) is { } curve)
            return BoundSeries.ThroughCurve(name, column, curve);

        string curveTable = PowerCurveTable.Schema.Name;
        string cause = curveName is null
            ? $"unit {unit.Id} follows this wind speed, so it needs a power_curve from a table {curveTable}."
            : $"unit {unit.Id} has the power curve {Spelling.Quote(curveName)}, which no table {curveTable} lists.";
        findings.Reject(table.PlaceOf(column), cause);
        return new BoundSeries(name, column.Values);
    }

    private void RejectCurvesWithoutWind(ImmutableArray<Generator> units, Dictionary<string, SeriesColumn> columns)
    {
        IEnumerable<Generator> withCurves = units.Where(unit => generators.NamedCurves.ContainsKey(unit.Id));
        string[] ids = [.. withCurves.Where(unit => CurveOf(unit, columns) is null).Select(unit => unit.Id)];
        if (ids.Length == 0)
            return;
        findings.Reject(
            table.Place,
            $"no column in m/s gives the wind for the power curve of unit {NameLists.FirstFew(ids)}."
        );
    }

    /// <summary>Whether so many series stay within the limit on values. If they do not, that is reported.</summary>
    private bool CheckSize(int seriesCount)
    {
        long values = (long)seriesCount * table.Years.Sum(year => year.Hours);
        if (values <= InputLimits.MostCells)
            return true;

        findings.Reject(
            table.Place,
            $"with its power curves it makes {InputLimits.MoreThan(InputLimits.MostCells)} values."
        );
        return false;
    }
}
