using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Sampling.Windows;

namespace Reliability.Core.Ways.Sampling;

/// <summary>Divides one way's windows among its days.</summary>
/// <remarks>
/// The days that stand out get a cell each. One more cell draws any day, and serves the rest. Its tilt is that of the
/// worst of them, which bounds the weight of a loss on any.
/// </remarks>
internal static class WayCells
{
    private const double LeastShareOfAnyDay = 0.15;

    // A day's share rises a little slower than its risk, which spreads the windows over more days and weather years.
    private const double Flattening = 0.8;

    // These compare a day's share with its chance of being drawn as any day. A way whose days are all below the first
    // needs no cells for them, and no day below the second gets one.
    private const double StandsOut = 2.5;
    private const double Slight = 0.05;

    // A day gets no cell for less than this share of all the windows.
    private const double LeastShareOfWindows = 2e-7;

    /// <param name="map">The way's grid.</param>
    /// <param name="way">The way.</param>
    /// <param name="share">Its share of the windows, to which its cells add up.</param>
    /// <param name="numberOf">
    /// Gives the way its number in the mixture, with some members. Those on maintenance must not be tilted, or the days
    /// on which they are up would be starved.
    /// </param>
    public static IEnumerable<WindowCell> Of(GridMap map, ScoredWay way, double share, Func<Exposure[], int> numberOf)
    {
        Grid grid = map.Grid;
        WayScorer scorer = new(map, way.Way, new());
        List<DayRisk> days = scorer.Days(way.Way);
        double[] parts = WayShares.Normalised(days.Select(Importance));
        double[] prominences = [.. days.Zip(parts, Prominence)];
        bool isEven = prominences.Max() < StandsOut;

        ILookup<bool, int> hasCell = Enumerable.Range(0, days.Count).ToLookup(DeservesCell);
        double partOfCells = hasCell[true].Sum(day => parts[day]);
        double shareOfCells = share * Math.Min(partOfCells, 1 - LeastShareOfAnyDay);
        foreach (int day in hasCell[true])
        {
            yield return CellLike(days[day], shareOfCells * parts[day] / partOfCells) with
            {
                Kind = days[day].Kind,
                Day = days[day].Day,
                HoursAtRisk = days[day].HoursAtRisk,
            };
        }

        int guide = hasCell[false].Any()
            ? hasCell[false].MaxBy(day => prominences[day])
            : hasCell[true].MinBy(day => prominences[day]);
        yield return CellLike(days[guide], share - shareOfCells);

        double Importance(DayRisk day) =>
            Math.Pow((day.Loss * grid.YearKinds[day.Kind].Probability).ShareOf(way.Risk), Flattening);

        double Prominence(DayRisk day, double part) => part / WindowMixture.ChanceOfDay(grid, grid.YearKinds[day.Kind]);

        bool DeservesCell(int day) => !isEven && prominences[day] > Slight && share * parts[day] > LeastShareOfWindows;

        WindowCell CellLike(DayRisk day, double own) => new(numberOf(day.Worst.Tail.Members), day.Worst.Aim, own);
    }
}
