using Reliability.Core.Model;

namespace Reliability.Core.Ways.Search;

/// <summary>A short list of the hours in which some part of a system is likeliest to be short.</summary>
internal static class StressHours
{
    // Each series gets its own hour in every period of maintenance, unless that makes more hours than this.
    private const int MostHours = 400;

    /// <summary>
    /// The highest net load of each period and of each weather year, and the worst hours of each series. All are at
    /// the highest step of the load.
    /// </summary>
    public static (int Kind, int Hour)[] Of(GridMap map)
    {
        Grid grid = map.Grid;
        int[] kinds =
        [
            .. grid
                .YearKinds.Index()
                .GroupBy(kind => kind.Item.Weather)
                .Select(same => same.MaxBy(kind => kind.Item.LoadFactor).Index),
        ];
        int[] loadSeries = [.. grid.LoadBuses.Select(bus => grid.LoadSeries[bus]).Distinct()];
        int[] supplySeries = [.. grid.Units.Where(unit => !unit.IsFirm).Select(unit => unit.Series).Distinct()];
        bool byPeriod = map.Periods.Count * (loadSeries.Length + supplySeries.Length) <= MostHours;

        List<(int Kind, int Hour)> hours = [.. Worst(map, kinds, byPeriod: true, (year, hour) => year.NetLoadMw(hour))];
        foreach (int kind in kinds)
            hours.AddRange(Worst(map, [kind], byPeriod: false, (year, hour) => year.NetLoadMw(hour)));

        foreach (int series in grid.ScalesWithLoad ? [] : loadSeries)
            hours.AddRange(Worst(map, kinds, byPeriod, (year, hour) => year.Weather.Series[series][hour]));

        foreach (int series in supplySeries)
            hours.AddRange(
                Worst(map, kinds, byPeriod, (year, hour) => LoadShare(year, hour) - year.Weather.Series[series][hour])
            );

        return [.. hours.Distinct()];

        double LoadShare(YearKind year, int hour) => year.LoadMw(hour) / Math.Max(1, map.TotalPeakMw);
    }

    /// <summary>The hour of the highest stress in some kinds of year, or that of each period.</summary>
    private static IEnumerable<(int Kind, int Hour)> Worst(
        GridMap map,
        int[] kinds,
        bool byPeriod,
        Func<YearKind, int, double> stress
    )
    {
        (int Kind, int Hour, double Stress)?[] worst = new (int, int, double)?[byPeriod ? map.Periods.Count : 1];
        foreach (int kind in kinds)
        {
            YearKind year = map.Grid.YearKinds[kind];
            for (int hour = 0; hour < year.Hours; hour++)
            {
                int period = byPeriod ? map.Periods.OfHour[hour] : 0;
                double own = stress(year, hour);
                if (worst[period] is null || own > worst[period]!.Value.Stress)
                    worst[period] = (kind, hour, own);
            }
        }

        return worst.OfType<(int Kind, int Hour, double)>().Select(one => (one.Kind, one.Hour));
    }
}
