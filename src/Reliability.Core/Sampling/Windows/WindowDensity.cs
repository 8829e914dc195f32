using Reliability.Core.Model;

namespace Reliability.Core.Sampling.Windows;

/// <summary>
/// Finds how much likelier a <see cref="WindowMixture"/> is to draw a window's history, by any of its cells and from
/// any anchor, than the history truly is. One thread's workspace.
/// </summary>
internal sealed class WindowDensity(WindowMixture mixture)
{
    private readonly WayState[] ways = new WayState[mixture.Ways.Length];

    // Every event has a new number, with which it marks the ways that its component has a part in.
    private long eventNumber;

    private struct WayState
    {
        public int ForcedStillUp;
        public double FirmMw;
        public double VariableMw;
        public long LastEvent;
    }

    /// <summary>The cells that were weighed for the last history, counted once for each span.</summary>
    public long CellsWeighed { get; private set; }

    /// <summary>The chance of drawing the window, times that ratio.</summary>
    public double Of(Window window, ReadOnlySpan<int> initiallyDown, ReadOnlySpan<OutageEvent> events)
    {
        Start(initiallyDown);
        WindowCell[] ofDay = mixture.CellsOf(window);
        double chanceOfDay = WindowMixture.ChanceOfDay(mixture.Grid, mixture.Grid.YearKinds[window.Kind]);
        double density = 0;
        DaySpan span = new(From: window.Start - window.Midnight, Until: 0, window.DayHours, BeginsWithFailure: false);
        foreach (OutageEvent next in events)
        {
            double time = next.Time - window.Midnight;
            if (next.Time >= window.Start)
            {
                density += OfAllCells(span with { Until = time });
                span = span with { From = time, BeginsWithFailure = next.IsDown };
            }

            Switch(next.Component, next.IsDown);
        }

        return density + OfAllCells(span with { Until = window.End - window.Midnight });

        double OfAllCells(DaySpan one) => OfCells(ofDay, one) + chanceOfDay * OfCells(mixture.CellsOfAnyDay, one);
    }

    private void Start(ReadOnlySpan<int> initiallyDown)
    {
        for (int way = 0; way < ways.Length; way++)
            ways[way] = new() { ForcedStillUp = mixture.Ways[way].Forced.Length };

        foreach (int component in initiallyDown)
            Switch(component, isDown: true);

        CellsWeighed = 0;
    }

    private void Switch(int component, bool isDown)
    {
        int sign = isDown ? 1 : -1;
        eventNumber++;
        foreach (int way in mixture.Parts[component].ForcedIn)
        {
            ways[way].ForcedStillUp -= sign;
            ways[way].LastEvent = eventNumber;
        }

        foreach ((int way, Exposure exposure) in mixture.Parts[component].MemberOf)
        {
            ref double takenMw = ref exposure.IsVariable ? ref ways[way].VariableMw : ref ways[way].FirmMw;
            takenMw += sign * exposure.Mw;
            ways[way].LastEvent = eventNumber;
        }
    }

    /// <summary>The density from anchors within a span, and from one at the failure that begins it.</summary>
    private double OfCells(WindowCell[] cells, DaySpan span)
    {
        double density = 0;
        foreach (ref readonly WindowCell cell in cells.AsSpan())
        {
            ref WayState way = ref ways[cell.Way];
            if (way.ForcedStillUp > 0)
                continue;

            double atFailure = mixture.ShareAnchoredAtFailure(cell);
            double before = cell.ChanceOfAnchorBefore(span.From, span.DayHours);
            double anchors = (1 - atFailure) * (cell.ChanceOfAnchorBefore(span.Until, span.DayHours) - before);
            if (span.BeginsWithFailure && way.LastEvent == eventNumber)
                anchors += atFailure * cell.DensityOfAnchor(span.From, span.DayHours) / mixture.FailuresPerHour(cell);

            double ratio = cell.Aim.Ratio(way.FirmMw, way.VariableMw) / mixture.ForcedChances[cell.Way];
            density += cell.Share * anchors * ratio;
            CellsWeighed++;
        }

        return density;
    }

    /// <summary>A stretch of a day in which nothing switches, in hours from its midnight.</summary>
    private readonly record struct DaySpan(double From, double Until, int DayHours, bool BeginsWithFailure);
}
