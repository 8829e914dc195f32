using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Turbines' power curves by name, one point of a curve a row.</summary>
internal sealed class PowerCurveTable
{
    private static readonly Column Name = new("power_curve", IsText: true);
    private static readonly Column Speed = new("speed_ms") { OtherHeadings = "wind_speed" };
    private static readonly Column Output = new("output_pu");

    private readonly Dictionary<string, PowerCurve> curves = [];
    private readonly LookalikeNames names = new();

    public PowerCurveTable(IReadOnlyList<Row> rows)
    {
        foreach (IGrouping<string, Row> curve in rows.GroupBy(row => names.Unify(row, Name) ?? "?"))
            curves[curve.Key] = ReadCurve(curve.Key, [.. curve]);
    }

    public static TableSchema Schema { get; } = new("power_curves", Name, Speed, Output);

    /// <summary>Where there is just one curve, no unit has to name it.</summary>
    public string? OnlyName => curves.Count == 1 ? curves.Keys.Single() : null;

    public PowerCurve? Find(string name) => curves.GetValueOrDefault(names.Find(name) ?? name);

    private static PowerCurve ReadCurve(string name, Row[] rows)
    {
        SortedDictionary<double, double> outputPuBySpeedMs = [];
        foreach (Row row in rows)
        {
            double? speedMs = row.Number(Speed, 0, InputLimits.MostFactor);
            double? outputPu = row.Number(Output, 0, 1);
            if (speedMs is null || outputPu is null)
                continue;
            if (!outputPuBySpeedMs.TryAdd(speedMs.Value, outputPu.Value))
            {
                row.Reject(
                    Speed,
                    $"the curve {Spelling.Quote(name)} already has a point at this speed. "
                        + "Its last point is the cut-out, so needs no 0 beside it."
                );
            }
        }

        if (rows.Length == 1)
            rows[0].Reject(Name, $"the curve {Spelling.Quote(name)} needs at least two points.");
        return new PowerCurve(outputPuBySpeedMs);
    }
}
