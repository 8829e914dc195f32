namespace Reliability.Formats.SystemTables.Series;

/// <summary>A turbine's output against wind speed: straight between the points, and 0 outside them.</summary>
internal sealed class PowerCurve(SortedDictionary<double, double> outputPuBySpeedMs)
{
    private readonly double[] speedsMs = [.. outputPuBySpeedMs.Keys];
    private readonly double[] outputsPu = [.. outputPuBySpeedMs.Values];

    public double OutputPu(double speedMs)
    {
        int at = Array.BinarySearch(speedsMs, speedMs);
        if (at >= 0)
            return outputsPu[at];

        int above = ~at;
        if (above == 0 || above == speedsMs.Length)
            return 0;

        int below = above - 1;
        double share = (speedMs - speedsMs[below]) / (speedsMs[above] - speedsMs[below]);
        return double.Lerp(outputsPu[below], outputsPu[above], share);
    }
}
