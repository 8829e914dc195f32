using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;
using static System.FormattableString;

namespace Reliability.Formats.SystemTables.Emissions;

/// <summary>
/// What units emit against their output, one point of a curve a row, and the plants that they belong to.
/// </summary>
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
        ILookup<string?, Row> rowsByUnit = inventory.RowsByUnit(rows);
        LookalikeNames plants = new();
        LookalikeNames pollutants = new();
        IEnumerable<Generator> units = system.Generators.Select(unit =>
            AddCurves(unit, [.. rowsByUnit[unit.Id]], plants, pollutants)
        );
        return system with { Generators = [.. units] };
    }

    private static Generator AddCurves(Generator unit, Row[] rows, LookalikeNames plants, LookalikeNames pollutants)
    {
        if (rows.Length == 0)
            return unit;

        string? plant = ReadPlant(unit, rows, plants);
        List<EmissionPoint> points = [];
        foreach (IGrouping<string, Row> curve in rows.GroupBy(row => pollutants.Unify(row, Pollutant) ?? "?"))
            points.AddRange(ReadCurve(unit, curve.Key, [.. curve]));
        return unit with { Plant = plant, Emissions = [.. points] };
    }

    /// <summary>Any one of a unit's rows may name its plant.</summary>
    private static string? ReadPlant(Generator unit, Row[] rows, LookalikeNames plants)
    {
        string? plant = null;
        foreach (Row row in rows)
        {
            if (plants.Unify(row, Plant) is not { } named)
                continue;
            plant ??= named;
            if (named != plant)
                row.Reject(Plant, $"unit {unit.Id} is already in the plant {Spelling.Quote(plant)}.");
        }
        return plant;
    }

    /// <summary>The points in order of output.</summary>
    private static IEnumerable<EmissionPoint> ReadCurve(Generator unit, string pollutant, Row[] rows)
    {
        string curveName = $"the {pollutant} curve of unit {unit.Id}";
        SortedDictionary<double, (EmissionPoint Point, Row Row)> pointsByMw = [];
        foreach (Row row in rows)
        {
            if (ReadPoint(row, pollutant) is { } point && !pointsByMw.TryAdd(point.Mw, (point, row)))
                row.Reject(Output, $"{curveName} already has a point at {row.RawText(Output)} MW.");
        }

        bool isEveryRowSound = pointsByMw.Count == rows.Length;
        if (isEveryRowSound && pointsByMw.Keys.Last() == 0)
            rows[0].Reject(Output, $"{curveName} needs a point above 0 MW.");
        CheckSlopes(curveName, pollutant, pointsByMw.Values);
        return pointsByMw.Values.Select(entry => entry.Point);
    }

    private static EmissionPoint? ReadPoint(Row row, string pollutant)
    {
        double? mw = row.Number(Output, 0, InputLimits.MostMw);
        double? perHour = row.Number(PerHour, 0, InputLimits.MostPerHour);
        if (mw is null || perHour is null)
            return null;
        return new EmissionPoint(pollutant, mw.Value, perHour.Value);
    }

    /// <summary>A curve starts at the origin unless it has a point at 0 MW, and may only get steeper.</summary>
    private static void CheckSlopes(string curveName, string pollutant, IEnumerable<(EmissionPoint, Row)> points)
    {
        EmissionPoint previous = new(pollutant, Mw: 0, PerHour: 0);
        double previousSlope = 0;
        foreach ((EmissionPoint point, Row row) in points)
        {
            if (point.Mw > 0)
            {
                double slope = (point.PerHour - previous.PerHour) / (point.Mw - previous.Mw);
                if (SlopeFault(slope, previousSlope) is { } fault)
                    row.Reject(PerHour, $"{curveName} {fault}");
                previousSlope = slope;
            }
            previous = point;
        }
    }

    private static string? SlopeFault(double slope, double previousSlope)
    {
        if (slope > InputLimits.MostPerHour)
            return "is all but vertical here.";

        bool isLessSteep = slope < previousSlope * (1 - SlopeTolerance);
        if (!isLessSteep)
            return null;
        if (slope < 0)
            return "falls here.";
        return Invariant($"gets less steep here: {slope:G4} for each MW, after {previousSlope:G4}. ")
            + "If the unit emits just by running, add a point at 0 MW.";
    }
}
