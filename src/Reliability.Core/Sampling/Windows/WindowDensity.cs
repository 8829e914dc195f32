using Reliability.Core.Model;

namespace Reliability.Core.Sampling.Windows;

/// <summary>
/// Finds how much likelier a <see cref="WindowMixture"/> is to draw a window's history, by any of its cells and from
/// any anchor, than the history truly is. One thread's workspace.
/// </summary>
/// <remarks>A way's cells are weighed only when one of its own components switches.</remarks>
internal sealed class WindowDensity(WindowMixture mixture)
{
    private const int NoCell = -1;

    private readonly WayState[] ways = new WayState[mixture.Ways.Length];

    // The cells that can draw the present day. Each leads on to the next of the same way.
    private readonly List<(WindowCell Cell, int Next)> cells = [];
    private int dayHours;
    private double density;

    private struct WayState
    {
        public int ForcedStillUp;
        public double FirmMw;
        public double VariableMw;
        public int FirstCell;

        /// <summary>The time of the day from which it has been in this state, or from which the window runs.</summary>
        public double Since;
    }

    /// <summary>How often a cell was weighed for the last history.</summary>
    public long CellsWeighed { get; private set; }

    /// <summary>The chance of drawing the window, times that ratio.</summary>
    public double Of(Window window, ReadOnlySpan<int> initiallyDown, ReadOnlySpan<OutageEvent> events)
    {
        Start(window);
        foreach (int component in initiallyDown)
            Switch(component, isDown: true);

        foreach (OutageEvent next in events)
        {
            if (next.Time < window.Start)
                Switch(next.Component, next.IsDown);
            else
                WeighAndSwitch(next, next.Time - window.Midnight);
        }

        for (int way = 0; way < ways.Length; way++)
            WeighUntil(way, window.End - window.Midnight);
        return density;
    }

    private void Start(Window window)
    {
        for (int way = 0; way < ways.Length; way++)
            ways[way] = new()
            {
                ForcedStillUp = mixture.Ways[way].Forced.Length,
                FirstCell = NoCell,
                Since = window.Start - window.Midnight,
            };

        cells.Clear();
        double chanceOfDay = WindowMixture.ChanceOfDay(mixture.Grid, mixture.Grid.YearKinds[window.Kind]);
        foreach (WindowCell cell in mixture.CellsOf(window))
            Add(cell);
        foreach (WindowCell cell in mixture.CellsOfAnyDay)
            Add(cell with { Share = chanceOfDay * cell.Share });

        dayHours = window.DayHours;
        density = 0;
        CellsWeighed = 0;
    }

    private void Add(WindowCell cell)
    {
        cells.Add((cell, ways[cell.Way].FirstCell));
        ways[cell.Way].FirstCell = cells.Count - 1;
    }

    private void WeighAndSwitch(OutageEvent change, double time)
    {
        int[] touched = mixture.Parts[change.Component].Ways;
        foreach (int way in touched)
            WeighUntil(way, time);
        Switch(change.Component, change.IsDown);
        if (!change.IsDown)
            return;
        foreach (int way in touched)
            WeighFailure(way, time);
    }

    private void Switch(int component, bool isDown)
    {
        int sign = isDown ? 1 : -1;
        WayParts parts = mixture.Parts[component];
        foreach (int way in parts.ForcedIn)
            ways[way].ForcedStillUp -= sign;

        foreach ((int way, Exposure exposure) in parts.MemberOf)
        {
            ref double takenMw = ref exposure.IsVariable ? ref ways[way].VariableMw : ref ways[way].FirmMw;
            takenMw += sign * exposure.Mw;
        }
    }

    /// <summary>Adds the density from a way's anchors since its last change.</summary>
    private void WeighUntil(int way, double time)
    {
        double since = ways[way].Since;
        ways[way].Since = time;
        for (int next = FirstCellThatHolds(way); next != NoCell; next = cells[next].Next)
        {
            WindowCell cell = cells[next].Cell;
            double anchors = cell.ChanceOfAnchorBefore(time, dayHours) - cell.ChanceOfAnchorBefore(since, dayHours);
            Weigh(cell, (1 - mixture.ShareAnchoredAtFailure(cell)) * anchors);
        }
    }

    /// <summary>Adds the density from an anchor at the failure of one of a way's components.</summary>
    private void WeighFailure(int way, double time)
    {
        for (int next = FirstCellThatHolds(way); next != NoCell; next = cells[next].Next)
        {
            WindowCell cell = cells[next].Cell;
            double anchors = cell.DensityOfAnchor(time, dayHours) / mixture.FailuresPerHour(cell);
            Weigh(cell, mixture.ShareAnchoredAtFailure(cell) * anchors);
        }
    }

    private int FirstCellThatHolds(int way) => ways[way].ForcedStillUp > 0 ? NoCell : ways[way].FirstCell;

    private void Weigh(in WindowCell cell, double anchors)
    {
        ref WayState way = ref ways[cell.Way];
        double ratio = cell.Aim.Ratio(way.FirmMw, way.VariableMw) / mixture.ForcedChances[cell.Way];
        density += cell.Share * anchors * ratio;
        CellsWeighed++;
    }
}
