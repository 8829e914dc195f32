using Reliability.Core.Model;
using Reliability.Core.Operating;

namespace Reliability.Studies.OperatingRisk;

/// <summary>
/// The CGRR that a system has lived with: that of N-1 commitment and economic dispatch, over the range of its load
/// series and with no wind.
/// </summary>
internal static class PastPracticeCurve
{
    /// <summary>
    /// It has only the points on either side of the average load, unless the options ask for all. It is null if the
    /// N-1 rule allows no load.
    /// </summary>
    public static PastPractice? Of(UnitScheduler scheduler, PowerSystem system, OperatingOptions options)
    {
        WeatherSeries[] years = new Grid(system with { EmissionCaps = [] }).Weather;
        double averageMw = options.AverageLoadMw ?? years.Sum(year => year.Probability * year.LoadMw.Average());
        double lowestMw = averageMw;
        double highestMw = averageMw;
        if (options.ListsPastPractice)
        {
            lowestMw = Math.Min(averageMw, years.Min(year => year.LoadMw.Min()));
            highestMw = Math.Max(averageMw, years.Max(year => year.LoadMw.Max()));
        }

        FirmLoad[] firmLoads = [.. FirmLoads(scheduler)];
        if (firmLoads.Length == 0)
            return null;
        PracticePoint[] points = [.. Spanning(firmLoads, lowestMw, highestMw).Select(firm => Point(scheduler, firm))];
        return new(averageMw, CgrrAt(averageMw, points), points);
    }

    /// <summary>A number of units is left out if its firm load is nothing, or lower than they can run.</summary>
    private static IEnumerable<FirmLoad> FirmLoads(UnitScheduler scheduler)
    {
        for (int units = 1; units <= scheduler.UnitCount; units++)
        {
            double loadMw = scheduler.FirmLoadsMw[units - 1];
            if (loadMw > 0 && loadMw >= scheduler.MinOutputMw(units) - RiskRules.TieMw)
                yield return new(units, loadMw);
        }
    }

    /// <summary>From the last at or below a range to the first at or above it, as far as there are any.</summary>
    private static FirmLoad[] Spanning(FirmLoad[] firmLoads, double lowestMw, double highestMw)
    {
        int below = Array.FindLastIndex(firmLoads, firm => firm.LoadMw <= lowestMw);
        int above = Array.FindIndex(firmLoads, firm => firm.LoadMw >= highestMw);
        int first = below >= 0 ? below : 0;
        int last = above >= 0 ? above : firmLoads.Length - 1;
        return firmLoads[first..(last + 1)];
    }

    private static PracticePoint Point(UnitScheduler scheduler, FirmLoad firm)
    {
        UnitSchedule schedule = scheduler.Economic(firm.Units, firm.LoadMw, WindDisturbance.None)!;
        return new(firm.Units, firm.LoadMw, HourFigures.WithoutNoise(schedule.MarginMw), schedule.Cgrr.Value);
    }

    /// <summary>It is linear between the two nearest points, and level beyond the ends.</summary>
    private static double CgrrAt(double loadMw, PracticePoint[] points)
    {
        PracticePoint below = points.LastOrDefault(point => point.LoadMw <= loadMw, points[0]);
        PracticePoint above = points.FirstOrDefault(point => point.LoadMw >= loadMw, points[^1]);
        if (below == above)
            return below.Cgrr;
        double shareOfWay = (loadMw - below.LoadMw) / (above.LoadMw - below.LoadMw);
        return double.Lerp(below.Cgrr, above.Cgrr, shareOfWay);
    }

    /// <summary>So many units, and the most load that the N-1 rule allows them.</summary>
    private readonly record struct FirmLoad(int Units, double LoadMw);
}
