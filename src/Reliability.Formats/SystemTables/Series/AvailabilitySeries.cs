using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Equipment;
using Reliability.Formats.Text;
using static System.FormattableString;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Gives each unit its column of the availability table: the one it names, or else the one of its id.</summary>
internal sealed class AvailabilitySeries(
    HourlyTable table,
    GeneratorTable generators,
    PowerCurves curves,
    Findings findings
)
{
    // A unit may run somewhat above its rating, but a series that doubles it is in another unit than it states.
    private const double MostPerUnit = 2;

    private const double FastestWindMs = 120;

    /// <summary>The series, and the name in the model of each unit's. A unit that the table does not cover has no entry.</summary>
    public (SeriesSet Set, Dictionary<string, string> SeriesByUnit) Bind(ImmutableArray<Generator> units)
    {
        Dictionary<string, SeriesColumn> columns = SeriesNames.Match(table, [.. units.Select(NameOf)], findings);
        List<(string Name, SeriesColumn Column, Func<double, double> PerUnit)> series = [];
        Dictionary<string, string> seriesByUnit = [];
        foreach (
            IGrouping<(string Name, string? Curve), Generator> group in units
                .Where(unit => columns.ContainsKey(NameOf(unit)))
                .GroupBy(unit => (NameOf(unit), CurveOf(unit)))
        )
        {
            SeriesColumn column = columns[group.Key.Name];
            string name =
                column.Unit == SeriesUnit.MetresPerSecond
                    ? $"{group.Key.Name} through {group.Key.Curve}"
                    : group.Key.Name;
            series.Add(
                (
                    name,
                    column,
                    column.Unit == SeriesUnit.MetresPerSecond
                        ? ThroughCurve(column, group.Key.Curve, group.First())
                        : PerUnit(column, group)
                )
            );
            foreach (Generator unit in group)
                seriesByUnit[unit.Id] = name;
        }

        string[] idle =
        [
            .. units
                .Where(unit => generators.NamedCurves.ContainsKey(unit.Id) && CurveOf(unit) is null)
                .Select(unit => unit.Id),
        ];
        if (idle.Length > 0)
            findings.Reject(
                table.Table.Place,
                $"no column in m/s gives the wind for the power curve of unit {Spelling.Some(idle)}."
            );
        SeriesNames.WarnOfUnused(table, columns.Values, "unit", findings);

        bool isTooMany = (long)series.Count * table.Years.Sum(year => year.Rows.Length) > InputLimits.MostCells;
        if (isTooMany)
            findings.Reject(
                table.Table.Place,
                Invariant($"with its power curves it makes more than the limit of {InputLimits.MostCells:N0} values.")
            );
        return (SeriesSet.Of(table, isTooMany ? [] : series), seriesByUnit);

        string? CurveOf(Generator unit) =>
            columns.GetValueOrDefault(NameOf(unit))?.Unit == SeriesUnit.MetresPerSecond
                ? generators.NamedCurves.GetValueOrDefault(unit.Id) ?? curves.OnlyName
                : null;
    }

    private string NameOf(Generator unit) => generators.NamedSeries.GetValueOrDefault(unit.Id, unit.Id);

    /// <summary>A series in MW is the total of the units that follow it, when none has failed.</summary>
    private Func<double, double> PerUnit(SeriesColumn column, IEnumerable<Generator> units)
    {
        bool inMw = column.Unit == SeriesUnit.Megawatts;
        double whole = inMw ? units.Select(unit => unit.CapacityMw * unit.Count).Order().Sum() : 1;
        (double highest, int? line) = column.Highest;
        string excess = inMw
            ? Invariant($"{highest} MW is more than the {whole} MW of the units that follow it.")
            : Invariant($"{highest} is more than 1 per unit.");
        if (highest > MostPerUnit * whole)
            findings.Reject(table.PlaceOf(column, line), $"{excess} Is the heading's unit right?");
        else if (highest > whole * (1 + 1e-9))
            findings.Warn(table.PlaceOf(column, line), $"{excess} It is taken as it is.");
        return value => whole == 0 ? 0 : value / whole;
    }

    private Func<double, double> ThroughCurve(SeriesColumn column, string? name, Generator unit)
    {
        if (column.Highest.Value > FastestWindMs)
            findings.Reject(
                table.PlaceOf(column, column.Highest.Line),
                Invariant($"{column.Highest.Value} m/s is faster than any wind. Is the heading's unit right?")
            );
        if (name is not null && curves.Find(name) is { } curve)
            return curve;

        findings.Reject(
            table.PlaceOf(column),
            name is null
                ? $"unit {unit.Id} follows this wind speed, so it needs a power_curve from a table {PowerCurves.Schema.Name}."
                : $"unit {unit.Id} has the power curve {Spelling.Quote(name)}, which no table {PowerCurves.Schema.Name} lists."
        );
        return _ => 0;
    }
}
