using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Sampling.Windows;

/// <summary>The days and the tilts from which windows are drawn. Safe for many threads.</summary>
/// <remarks>
/// A window's state is drawn at its anchor. In some windows a component of the way also fails at that instant. Those
/// meet the start of a long outage, and the whole of a short one, which the frequency of loss needs.
/// </remarks>
internal sealed class WindowMixture
{
    private const double ShareWithFailure = 0.3;

    private readonly WindowCell[] cells;
    private readonly double[] cumulativeShares;
    private readonly double[] cumulativeKindChances;
    private readonly Dictionary<(int Kind, int Day), WindowCell[]> cellsOfDay;
    private readonly double[] trueUnavailabilities;
    private readonly double[] forcedRepairsPerHour;

    /// <param name="grid">The grid whose components the ways name.</param>
    /// <param name="ways">The outages of each way.</param>
    /// <param name="cells">Their shares add up to 1.</param>
    public WindowMixture(Grid grid, WayOutages[] ways, WindowCell[] cells)
    {
        this.cells = cells;
        Grid = grid;
        Ways = ways;
        cumulativeShares = RandomStream.RunningSum(cells.Select(cell => cell.Share));
        cumulativeKindChances = RandomStream.RunningSum(grid.YearKinds.Select(kind => ChanceOfKind(grid, kind)));
        trueUnavailabilities = [.. grid.Components.Select(component => component.Unavailability)];
        forcedRepairsPerHour = [.. ways.Select(way => way.ForcedRepairsPerHour(grid))];
        ForcedChances = [.. ways.Select(way => way.ForcedChance(grid))];
        CellsOfAnyDay = [.. cells.Where(cell => cell.Kind == WindowCell.AnyKind)];
        cellsOfDay = cells.GroupBy(cell => (cell.Kind, cell.Day)).ToDictionary(day => day.Key, day => day.ToArray());
        Parts = WayParts.OfEachComponent(grid, ways);
    }

    public Grid Grid { get; }

    public WayOutages[] Ways { get; }

    public double[] ForcedChances { get; }

    public WindowCell[] CellsOfAnyDay { get; }

    /// <summary>The ways in which each component has a part.</summary>
    public WayParts[] Parts { get; }

    /// <summary>The share of the windows that are drawn at the true rates, on any day.</summary>
    public double UntiltedShare =>
        CellsOfAnyDay.Where(cell => Ways[cell.Way] == WayOutages.None).Sum(cell => cell.Share);

    /// <summary>
    /// The chance that a cell of any day draws a kind of year. Half of it is the same for every kind, so that a rare
    /// one is not left to luck.
    /// </summary>
    public static double ChanceOfKind(Grid grid, YearKind kind) => (kind.Probability + 1.0 / grid.YearKinds.Length) / 2;

    /// <summary>The chance that a cell of any day draws a given day of a kind of year.</summary>
    public static double ChanceOfDay(Grid grid, YearKind kind) => ChanceOfKind(grid, kind) / kind.Days;

    public WindowCell[] CellsOf(Window window) => cellsOfDay.GetValueOrDefault((window.Kind, window.Day), []);

    /// <summary>How often some component of a cell's way fails, under its tilt.</summary>
    public double FailuresPerHour(in WindowCell cell) => forcedRepairsPerHour[cell.Way] + cell.Aim.RepairsPerHour;

    /// <summary>The share of a cell's windows in which a component fails at the anchor.</summary>
    public double ShareAnchoredAtFailure(in WindowCell cell) => FailuresPerHour(cell) > 0 ? ShareWithFailure : 0;

    /// <summary>Draws a window from the cell at a point, from 0 to 1, of the shares.</summary>
    /// <param name="point">Picks the cell.</param>
    /// <param name="random">Draws the rest.</param>
    /// <param name="unavailabilities">Room for the anchor's tilt.</param>
    public (Window Window, Anchor Anchor) Draw(double point, ref RandomStream random, double[] unavailabilities)
    {
        WindowCell cell = cells[RandomStream.IndexAt(cumulativeShares, point)];
        Window window = DrawDay(cell, ref random);

        trueUnavailabilities.CopyTo(unavailabilities, 0);
        Ways[cell.Way].WriteTilt(Grid, cell.Aim, unavailabilities);

        bool hasFailure = random.Next() < ShareAnchoredAtFailure(cell);
        double timeOfDay = cell.DrawAnchor(window.Hours, hasFailure, ref random);
        double time = Math.Min(window.Start + timeOfDay, Math.BitDecrement(window.End));
        int failing = hasFailure ? PickFailing(cell, unavailabilities, random.Next()) : Anchor.NoComponent;
        return (window, new(time, unavailabilities, failing));
    }

    private Window DrawDay(in WindowCell cell, ref RandomStream random)
    {
        if (cell.Kind != WindowCell.AnyKind)
            return new(cell.Kind, cell.Day, Grid.YearKinds[cell.Kind].Hours);

        int kind = random.Pick(cumulativeKindChances);
        YearKind yearKind = Grid.YearKinds[kind];
        return new(kind, (int)(yearKind.Days * random.Next()), yearKind.Hours);
    }

    /// <summary>Picks a component of the way in proportion to how often it fails under the tilt.</summary>
    private int PickFailing(in WindowCell cell, double[] unavailabilities, double point)
    {
        WayOutages way = Ways[cell.Way];
        double rateLeft = point * FailuresPerHour(cell);
        int picked = Anchor.NoComponent;
        for (int i = 0; i < way.Forced.Length + way.Members.Length && rateLeft >= 0; i++)
        {
            picked = i < way.Forced.Length ? way.Forced[i] : way.Members[i - way.Forced.Length].Component;
            rateLeft -= unavailabilities[picked] / Grid.Components[picked].Outage!.MttrHours;
        }

        return picked;
    }
}
