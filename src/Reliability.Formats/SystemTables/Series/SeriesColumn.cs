using System.Runtime.CompilerServices;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>A series of a table, with a value for each hour of each weather year.</summary>
/// <param name="Label">The heading that messages call it by.</param>
/// <param name="Name">The name by which buses or units follow it.</param>
/// <param name="Unit">The unit of its values.</param>
/// <param name="Values">By year and hour.</param>
/// <param name="Lines">The line of each value.</param>
internal sealed record SeriesColumn(string Label, string Name, SeriesUnit Unit, double[][] Values, int[][] Lines)
{
    private readonly (double Lowest, double Highest) range = RangeOf(Values);

    public double Lowest => range.Lowest;

    public double Highest => range.Highest;

    /// <summary>The line of the first hour that has this value.</summary>
    public int LineOf(double value)
    {
        int year = Array.FindIndex(Values, hours => hours.Contains(value));
        return Lines[year][Array.IndexOf(Values[year], value)];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Lowest, double Highest) RangeOf(double[][] years)
    {
        double lowest = double.PositiveInfinity;
        double highest = double.NegativeInfinity;
        foreach (double[] hours in years)
        {
            foreach (double value in hours)
            {
                lowest = double.MinNative(lowest, value);
                highest = double.MaxNative(highest, value);
            }
        }
        return (lowest, highest);
    }
}
