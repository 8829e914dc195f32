using System.Buffers;
using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// The <see cref="TrialDispatch"/> for a whole year at once, in a few instructions an event. It clears most of the
/// spans in which only units are out, so that no evaluator has to follow them. Safe for many threads.
/// </summary>
/// <remarks>
/// A line's strain is its flow, as a share of its rating, if the units in service give all of their shares. A load is
/// served if load × strain ≤ supply on every line. Only the lines that can be strained most are followed. One constant
/// lane stands for the worst that any outages can do to the rest, and is at least 1, so it tests the supply too.
/// </remarks>
internal sealed class SpanScreen : ISpanScreen
{
    // Far more than the rounding that a year of events can gather.
    private const double Margin = 1 + 1e-9;

    // A grid whose lines are less often all in service gains nothing.
    private const double LeastIntactShare = 0.3;

    private readonly Grid grid;
    private readonly bool hasOverlaps;
    private readonly double fullSupplyMw;
    private readonly Lanes fullStrains;

    // What each switch does, by its code. The strains have a table for each pack of lanes.
    private readonly double[] supplyEffects;
    private readonly Lanes[] strainEffects;

    private SpanScreen(TrialPlan plan)
    {
        (grid, fullSupplyMw, hasOverlaps) = (
            plan.Grid,
            plan.SupplyMw,
            plan.Grid.CausesOfUnit.Any(causes => causes.Length > 1)
        );
        double[] worst = WorstStrains(plan);
        double peakShare = Math.Min(
            1,
            grid.YearKinds.Max(yearKind => yearKind.PeakLoadMw(0, yearKind.Hours - 1)) / plan.SupplyMw
        );
        fullStrains = new(1 + worst.Count(strain => strain * peakShare > 1));
        int[] ranked = [.. Enumerable.Range(0, worst.Length).OrderByDescending(line => worst[line])],
            followed = [.. ranked.Take(fullStrains.Length - 1)];
        fullStrains[followed.Length] = Math.Max(
            1,
            followed.Length < ranked.Length ? worst[ranked[followed.Length]] : 0
        );
        for (int lane = 0; lane < followed.Length; lane++)
            fullStrains[lane] =
                (plan.SupplyFlowsMw[followed[lane]] + plan.SupplyMw * plan.LoadFlows[followed[lane]])
                / grid.Lines[followed[lane]].RatingMw;

        supplyEffects = new double[2 * grid.Components.Length];
        strainEffects =
        [
            .. Enumerable
                .Range(0, fullStrains.Packs.Length)
                .Select(_ => new Lanes(supplyEffects.Length * Lanes.PackSize)),
        ];
        for (int code = 0; code < supplyEffects.Length; code++)
        {
            OutageEvent change = new(0, code);
            (Component cause, int sign) = (grid.Components[change.Component], change.IsDown ? -1 : 1);

            // With a line out, there is no supply to count on.
            if (cause.IsTransmission)
                supplyEffects[code] = sign * 2 * fullSupplyMw;
            if (!cause.IsGeneration || grid.Units[cause.Unit] is not { IsFirm: true, Bus: int bus })
                continue;
            supplyEffects[code] = sign * cause.LostMw * plan.Shares[grid.Layout.SupplyOfBus[bus]];
            for (int lane = 0; lane < followed.Length; lane++)
                strainEffects[lane / Lanes.PackSize][code * Lanes.PackSize + lane % Lanes.PackSize] =
                    supplyEffects[code] * StrainPerMw(plan, bus, followed[lane]);
        }
    }

    public int EventWork => 2 + strainEffects.Length;

    /// <summary>Null if the grid is not one that it can clear.</summary>
    public static SpanScreen? For(TrialPlan plan) =>
        plan is { IsSimple: true, SupplyMw: > 0, Grid: { HasOneLoadShape: true, CappedPlants: [] } }
        && plan.Grid.Components.Where(cause => cause.IsTransmission)
            .Aggregate(1.0, (chance, cause) => chance * (1 - cause.Unavailability)) > LeastIntactShare
            ? new(plan)
            : null;

    public void Mark(
        YearKind yearKind,
        ReadOnlySpan<int> initiallyDown,
        ReadOnlySpan<OutageEvent> events,
        Span<double> peaksMw,
        Span<byte> doubts
    )
    {
        doubts.Clear();
        FindPeaks(yearKind, events, peaksMw);
        for (int pack = 0; pack < strainEffects.Length; pack++)
            MarkStrains(pack, initiallyDown, events, peaksMw, doubts);
        if (hasOverlaps)
            MarkOverlaps(initiallyDown, events, doubts);
    }

    private static double StrainPerMw(TrialPlan plan, int bus, int line) =>
        (plan.Factors.Column(bus)[line] + plan.LoadFlows[line]) / plan.Grid.Lines[line].RatingMw;

    /// <summary>For each line, the most that any units in service can strain it either way.</summary>
    private static double[] WorstStrains(TrialPlan plan)
    {
        (Grid grid, Lanes firmMw) = (plan.Grid, new SystemState(plan.Grid).FirmMwAtSupply);
        double[] worst = new double[grid.Lines.Length];
        for (int line = 0; line < worst.Length; line++)
        {
            (double forward, double backward) = (0, 0);
            for (int i = 0; i < grid.SupplyBuses.Length; i++)
            {
                double strain = plan.Shares[i] * firmMw[i] * StrainPerMw(plan, grid.SupplyBuses[i], line);
                (forward, backward) = (forward + Math.Max(0, strain), backward + Math.Max(0, -strain));
            }
            worst[line] = Math.Max(forward, backward);
        }
        return worst;
    }

    private static void FindPeaks(YearKind yearKind, ReadOnlySpan<OutageEvent> events, Span<double> peaksMw)
    {
        (RangeMaximum loads, double factor, int firstHour) = (
            yearKind.Weather.PeakLoadMw,
            yearKind.LoadFactor * Margin,
            0
        );
        for (int span = 0; span < events.Length; span++)
        {
            int lastHour = double.ConvertToIntegerNative<int>(events[span].Time);
            (peaksMw[span], firstHour) = (factor * loads.Between(firstHour, lastHour), lastHour);
        }
        peaksMw[events.Length] = factor * loads.Between(firstHour, yearKind.Hours - 1);
    }

    private void MarkStrains(
        int pack,
        ReadOnlySpan<int> initiallyDown,
        ReadOnlySpan<OutageEvent> events,
        ReadOnlySpan<double> peaksMw,
        Span<byte> doubts
    )
    {
        ReadOnlySpan<Pack> ofStrains = strainEffects[pack].Packs;
        ReadOnlySpan<double> ofSupply = supplyEffects;
        (Pack strains, Pack supplyMw) = (fullStrains.Packs[pack], Vector256.Create(fullSupplyMw));
        foreach (int component in initiallyDown)
        {
            strains += ofStrains[OutageEvent.CodeOf(component, isDown: true)];
            supplyMw += Vector256.Create(ofSupply[OutageEvent.CodeOf(component, isDown: true)]);
        }
        for (int span = 0; ; span++)
        {
            doubts[span] |= (byte)
                Vector256.GreaterThan(Vector256.Abs(strains) * peaksMw[span], supplyMw).ExtractMostSignificantBits();
            if (span == events.Length)
                return;
            strains += ofStrains[events[span].Code];
            supplyMw += Vector256.Create(ofSupply[events[span].Code]);
        }
    }

    /// <summary>Of two causes on one unit only the larger counts, so while there are such pairs the sums prove nothing.</summary>
    private void MarkOverlaps(ReadOnlySpan<int> initiallyDown, ReadOnlySpan<OutageEvent> events, Span<byte> doubts)
    {
        int[] causes = ArrayPool<int>.Shared.Rent(grid.Units.Length);
        Array.Clear(causes);
        (int pairs, int span) = (0, 0);
        foreach (int component in initiallyDown)
            Switch(component, isDown: true);
        foreach (OutageEvent next in events)
        {
            doubts[span++] |= (byte)Math.Sign(pairs);
            Switch(next.Component, next.IsDown);
        }
        doubts[span] |= (byte)Math.Sign(pairs);
        ArrayPool<int>.Shared.Return(causes);

        void Switch(int component, bool isDown)
        {
            if (grid.Components[component] is { IsGeneration: true, Unit: int unit })
                pairs += isDown ? causes[unit]++ : -(--causes[unit]);
        }
    }
}
