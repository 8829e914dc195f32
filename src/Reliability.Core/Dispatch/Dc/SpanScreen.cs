using System.Buffers;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// The <see cref="TrialDispatch"/> for a whole year at once, in a few instructions an event. It clears most of the
/// spans in which only units are out, so that no evaluator has to follow them. Safe for many threads.
/// </summary>
/// <remarks>
/// A load is served if load × strain ≤ supply in every lane of the <see cref="LineStrains"/>. Each event adds a fixed
/// amount to the supply and to each strain.
/// </remarks>
internal sealed class SpanScreen : ISpanScreen
{
    // Far more than the rounding that a year of events can gather.
    private const double Margin = 1 + 1e-9;

    // A grid whose lines are less often all in service gains nothing.
    private const double LeastIntactShare = 0.3;

    private readonly Grid grid;
    private readonly bool hasUnitWithSeveralCauses;
    private readonly double fullSupplyMw;
    private readonly Lanes fullStrains;

    // What each event does, by its code. The strains have a table for each pack of lanes.
    private readonly double[] supplyEffectsMw;
    private readonly Lanes[] strainEffects;

    private SpanScreen(TrialPlan plan)
    {
        grid = plan.Grid;
        hasUnitWithSeveralCauses = grid.CausesOfUnit.Any(causes => causes.Length > 1);
        LineStrains strains = new(plan);
        fullSupplyMw = plan.SupplyMw;
        fullStrains = strains.WithAllUnits;

        int codes = 2 * grid.Components.Length;
        supplyEffectsMw = new double[codes];
        strainEffects = new Lanes[fullStrains.Packs.Length];
        for (int pack = 0; pack < strainEffects.Length; pack++)
            strainEffects[pack] = new(codes * Lanes.PackSize);
        for (int component = 0; component < grid.Components.Length; component++)
        {
            TabulateEffects(component, isDown: false, plan, strains);
            TabulateEffects(component, isDown: true, plan, strains);
        }
    }

    /// <summary>Null if the grid is not one that it can clear.</summary>
    public static SpanScreen? For(TrialPlan plan)
    {
        Grid grid = plan.Grid;
        bool hasFixedEffects = plan.IsSimple && grid.HasOneLoadShape && grid.CappedPlants.Length == 0;
        bool canClear = hasFixedEffects && plan.SupplyMw > 0 && IntactShare(grid) > LeastIntactShare;
        return canClear ? new(plan) : null;
    }

    public long Mark(
        YearKind yearKind,
        ReadOnlySpan<int> initiallyDown,
        ReadOnlySpan<OutageEvent> events,
        Span<byte> doubts
    )
    {
        double[] peaksMw = ArrayPool<double>.Shared.Rent(doubts.Length);
        doubts.Clear();
        FindPeaks(yearKind, events, peaksMw);
        for (int pack = 0; pack < strainEffects.Length; pack++)
            MarkStrains(pack, initiallyDown, events, peaksMw, doubts);
        if (hasUnitWithSeveralCauses)
            MarkOverlaps(initiallyDown, events, doubts);
        ArrayPool<double>.Shared.Return(peaksMw);
        return (long)events.Length * DispatchCost.OfScreenedEvent(strainEffects.Length);
    }

    /// <summary>The share of the time in which no line or link is out at random.</summary>
    private static double IntactShare(Grid grid)
    {
        double share = 1;
        foreach (Component cause in grid.Components.Where(cause => cause.IsTransmission))
            share *= 1 - cause.Unavailability;
        return share;
    }

    /// <summary>Writes the highest load of each span, raised by the <see cref="Margin"/>.</summary>
    private static void FindPeaks(YearKind yearKind, ReadOnlySpan<OutageEvent> events, Span<double> peaksMw)
    {
        RangeMaximum loadsMw = yearKind.Weather.LoadMaxima;
        double factor = yearKind.LoadFactor * Margin;
        int firstHour = 0;
        for (int span = 0; span < events.Length; span++)
        {
            int lastHour = double.ConvertToIntegerNative<int>(events[span].Time);
            peaksMw[span] = factor * loadsMw.Between(firstHour, lastHour);
            firstHour = lastHour;
        }
        peaksMw[events.Length] = factor * loadsMw.Between(firstHour, yearKind.Hours - 1);
    }

    private void TabulateEffects(int component, bool isDown, TrialPlan plan, LineStrains strains)
    {
        Component cause = grid.Components[component];
        int code = OutageEvent.CodeOf(component, isDown);
        int sign = isDown ? -1 : 1;

        // With a line out there is no supply to count on, so it takes away more than there is.
        if (cause.IsTransmission)
            supplyEffectsMw[code] = sign * 2 * fullSupplyMw;
        if (!cause.IsGeneration || !grid.Units[cause.Unit].IsFirm)
            return;

        Unit unit = grid.Units[cause.Unit];
        double changeMw = sign * cause.LostMw * plan.ShareOf(unit);
        supplyEffectsMw[code] = changeMw;
        for (int lane = 0; lane < strains.LineCount; lane++)
        {
            (int pack, int laneInPack) = Math.DivRem(lane, Lanes.PackSize);
            strainEffects[pack][code * Lanes.PackSize + laneInPack] = changeMw * strains.PerMw(unit.Bus, lane);
        }
    }

    /// <summary>Marks the spans whose peak load is too much for some lane of one pack.</summary>
    private void MarkStrains(
        int pack,
        ReadOnlySpan<int> initiallyDown,
        ReadOnlySpan<OutageEvent> events,
        ReadOnlySpan<double> peaksMw,
        Span<byte> doubts
    )
    {
        ReadOnlySpan<Pack> onStrains = strainEffects[pack].Packs;
        ReadOnlySpan<double> onSupplyMw = supplyEffectsMw;
        Pack strains = fullStrains.Packs[pack];
        Pack supplyMw = Vector256.Create(fullSupplyMw);
        foreach (int component in initiallyDown)
        {
            int code = OutageEvent.CodeOf(component, isDown: true);
            strains += onStrains[code];
            supplyMw += Vector256.Create(onSupplyMw[code]);
        }

        for (int span = 0; ; span++)
        {
            Pack isTooMuch = Vector256.GreaterThan(Vector256.Abs(strains) * peaksMw[span], supplyMw);
            doubts[span] |= (byte)isTooMuch.ExtractMostSignificantBits();
            if (span == events.Length)
                return;

            int code = events[span].Code;
            strains += onStrains[code];
            supplyMw += Vector256.Create(onSupplyMw[code]);
        }
    }

    /// <summary>
    /// Marks the spans in which two causes are down on one unit. Only the larger of them counts, so the sums of their
    /// effects prove nothing.
    /// </summary>
    private void MarkOverlaps(ReadOnlySpan<int> initiallyDown, ReadOnlySpan<OutageEvent> events, Span<byte> doubts)
    {
        int[] causesDown = ArrayPool<int>.Shared.Rent(grid.Units.Length);
        Array.Clear(causesDown);
        int pairs = 0;
        foreach (int component in initiallyDown)
            pairs += CountCause(causesDown, component, isDown: true);
        for (int span = 0; span < events.Length; span++)
        {
            doubts[span] |= (byte)Math.Sign(pairs);
            pairs += CountCause(causesDown, events[span].Component, events[span].IsDown);
        }
        doubts[events.Length] |= (byte)Math.Sign(pairs);
        ArrayPool<int>.Shared.Return(causesDown);
    }

    /// <summary>Counts one cause more or less on its unit, and returns the change in the pairs of causes.</summary>
    private int CountCause(int[] causesDown, int component, bool isDown)
    {
        Component cause = grid.Components[component];
        if (!cause.IsGeneration)
            return 0;
        int before = causesDown[cause.Unit];
        int after = isDown ? before + 1 : before - 1;
        causesDown[cause.Unit] = after;
        return isDown ? before : -after;
    }
}
