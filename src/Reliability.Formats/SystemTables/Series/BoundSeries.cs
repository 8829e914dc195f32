using System.Runtime.CompilerServices;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>A column that buses or units follow, as the series that it becomes in the model.</summary>
/// <param name="Name">Its name in the model.</param>
/// <param name="PerUnit">Its values, by year and hour.</param>
internal sealed record BoundSeries(string Name, double[][] PerUnit)
{
    /// <summary>
    /// Divides a column by the peak or the rating that is 1 per unit. This is done in place, and so only once.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static BoundSeries Divide(string name, SeriesColumn column, double whole)
    {
        foreach (double[] hours in whole == 1 ? [] : column.Values)
        {
            // Adding 0 turns -0 into 0.
            for (int hour = 0; hour < hours.Length; hour++)
                hours[hour] = whole == 0 ? 0 : hours[hour] / whole + 0.0;
        }
        return new BoundSeries(name, column.Values);
    }

    /// <summary>One column of wind speeds can make several series, one for each power curve.</summary>
    public static BoundSeries ThroughCurve(string name, SeriesColumn column, PowerCurve curve) =>
        new(name, Array.ConvertAll(column.Values, speedsMs => Array.ConvertAll(speedsMs, curve.OutputPu)));
}
