using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Turbines' output against wind speed: straight between the points, and 0 outside them.</summary>
internal sealed class PowerCurves
{
    private static readonly Column Name = new("power_curve", IsText: true);
    private static readonly Column Speed = new("speed_ms");
    private static readonly Column Output = new("output_pu");

    private readonly Dictionary<string, Func<double, double>> curves = [];

    public PowerCurves(IReadOnlyList<Row> rows)
    {
        foreach (IGrouping<string, Row> curve in rows.GroupBy(row => row.Text(Name) ?? "?"))
        {
            SortedDictionary<double, double> points = [];
            foreach (Row row in curve)
            {
                if (
                    (row.Number(Speed, 0, InputLimits.MostFactor), row.Number(Output, 0, 1))
                        is (double speed, double output)
                    && !points.TryAdd(speed, output)
                )
                    row.Reject(
                        Speed,
                        $"the curve {Spelling.Quote(curve.Key)} already has a point at this speed. Its last point is the cut-out, so needs no 0 beside it."
                    );
            }
            if (curve.Count() == 1)
                curve.First().Reject(Name, $"the curve {Spelling.Quote(curve.Key)} needs at least two points.");

            (double[] speeds, double[] outputs) = ([.. points.Keys], [.. points.Values]);
            curves[curve.Key] = speed => OutputAt(speed, speeds, outputs);
        }
    }

    public static TableSchema Schema { get; } = new("power_curves", Name, Speed, Output);

    /// <summary>Where there is just one curve, no unit has to name it.</summary>
    public string? OnlyName => curves.Count == 1 ? curves.Keys.Single() : null;

    public Func<double, double>? Find(string name) => curves.GetValueOrDefault(name);

    private static double OutputAt(double speed, double[] speeds, double[] outputs)
    {
        int at = Array.BinarySearch(speeds, speed);
        if (at >= 0)
            return outputs[at];
        int above = ~at;
        return above == 0 || above == speeds.Length
            ? 0
            : double.Lerp(
                outputs[above - 1],
                outputs[above],
                (speed - speeds[above - 1]) / (speeds[above] - speeds[above - 1])
            );
    }
}
