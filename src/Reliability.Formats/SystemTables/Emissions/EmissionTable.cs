using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;
using static System.FormattableString;

namespace Reliability.Formats.SystemTables.Emissions;

/// <summary>What units emit against their output, one point of a curve a row, and the plants that they belong to.</summary>
internal static class EmissionTable
{
    // Curves are often typed to four digits, which can make a straight one look slightly bent.
    private const double SlopeTolerance = 1e-3;

    private static readonly Column Plant = new("plant", ColumnUse.Optional, IsText: true);
    private static readonly Column Output = new("output_mw");

    public static Column Pollutant { get; } = new("pollutant", IsText: true);

    public static Column PerHour { get; } = new("per_hour");

    public static TableSchema Schema { get; } = new("emissions", Inventory.Id, Plant, Pollutant, Output, PerHour);

    public static PowerSystem Apply(IReadOnlyList<Row> rows, PowerSystem system, Inventory inventory)
    {
        ILookup<string?, Row> rowsByUnit = rows.ToLookup(row => inventory.Find(row, EquipmentKind.Generator)?.Id);
        return system with
        {
            Generators =
            [
                .. system.Generators.Select(unit =>
                    !rowsByUnit.Contains(unit.Id)
                        ? unit
                        : unit with
                        {
                            Plant = PlantOf(unit, rowsByUnit[unit.Id]),
                            Emissions =
                            [
                                .. rowsByUnit[unit.Id]
                                    .GroupBy(row => row.Text(Pollutant) ?? "?")
                                    .SelectMany(curve => Curve(unit, curve)),
                            ],
                        }
                ),
            ],
        };
    }

    /// <summary>Any one of a unit's rows may name it.</summary>
    private static string? PlantOf(Generator unit, IEnumerable<Row> rows)
    {
        string? plant = null;
        foreach (Row row in rows)
        {
            if (row.Text(Plant) is string named && (plant ??= named) != named)
                row.Reject(Plant, $"unit {unit.Id} is already in the plant {Spelling.Quote(plant)}.");
        }
        return plant;
    }

    private static IEnumerable<EmissionPoint> Curve(Generator unit, IGrouping<string, Row> rows)
    {
        string name = $"the {rows.Key} curve of unit {unit.Id}";
        SortedDictionary<double, (double PerHour, Row Row)> points = [];
        foreach (Row row in rows)
        {
            if (
                (row.Number(Output, 0, InputLimits.MostMw), row.Number(PerHour, 0, InputLimits.MostPerHour))
                    is (double mw, double perHour)
                && !points.TryAdd(mw, (perHour, row))
            )
                row.Reject(Output, $"{name} already has a point at {row.Raw(Output)} MW.");
        }
        if (points.Count == rows.Count() && points.Keys.Last() == 0)
            rows.First().Reject(Output, $"{name} needs a point above 0 MW.");

        (double Mw, double PerHour, double Slope) last = (0, points.GetValueOrDefault(0).PerHour, 0);
        foreach ((double mw, (double perHour, Row row)) in points.Where(point => point.Key > 0))
        {
            double slope = (perHour - last.PerHour) / (mw - last.Mw);
            if (slope < last.Slope * (1 - SlopeTolerance) || slope > InputLimits.MostPerHour)
            {
                row.Reject(
                    PerHour,
                    slope is < 0 or > InputLimits.MostPerHour
                        ? $"{name} {(slope < 0 ? "falls" : "is all but vertical")} here."
                        : Invariant(
                            $"{name} gets less steep here: {slope:G4} for each MW, after {last.Slope:G4}. If the unit emits just by running, add a point at 0 MW."
                        )
                );
            }
            last = (mw, perHour, slope);
        }
        return points.Select(point => new EmissionPoint(rows.Key, point.Key, point.Value.PerHour));
    }
}
