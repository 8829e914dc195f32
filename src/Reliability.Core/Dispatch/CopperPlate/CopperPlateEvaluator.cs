using Reliability.Core.Model;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.CopperPlate;

/// <summary>Every unit reaches every load.</summary>
internal sealed class CopperPlateEvaluator(Grid grid) : StateEvaluator(grid)
{
    private readonly int[][] tiers = PriorityLevels.LowestFirst(grid);
    private int solvedHour;
    private double solvedShedMw;

    public override bool ProvesAdequate(int firstHour, int lastHour) =>
        State.YearKind.PeakLoadMw(firstHour, lastHour) <= State.FirmMw
        || NextDoubtfulHour(firstHour, lastHour) > lastHour;

    public override int NextDoubtfulHour(int firstHour, int lastHour)
    {
        int hour = firstHour;
        while (hour <= lastHour && State.ShortfallMw(hour) <= 0)
            hour++;
        Meter.Add(DispatchCost.OfCopperPlateHours(hour - firstHour));
        return hour;
    }

    public override double Shed(int hour)
    {
        solvedHour = hour;
        solvedShedMw = double.MaxNative(0, State.ShortfallMw(hour));
        Prices?.ResetTo(atEveryBus: 1);
        Meter.Add(DispatchCost.OfCopperPlateShed);
        return solvedShedMw;
    }

    public override double Dispatch(int hour, Span<Offer> offers)
    {
        double marginMw = -State.ShortfallMw(hour);
        foreach (Offer offer in offers)
            marginMw += offer.MostMw;
        solvedHour = hour;
        solvedShedMw = Math.Max(0, -marginMw);

        // Each offer in turn holds back as much of the spare power as it can.
        double spareMw = Math.Max(0, marginMw);
        foreach (ref Offer offer in offers)
        {
            offer.Mw = Math.Max(offer.LeastMw, offer.MostMw - spareMw);
            spareMw -= offer.MostMw - offer.Mw;
        }
        Meter.Add(DispatchCost.OfCopperPlateDispatch(offers.Length));
        return solvedShedMw;
    }

    /// <summary>At worst a store comes last, after all the others have drawn in full.</summary>
    public override void FindSureDraws(int hour, Span<Offer> draws)
    {
        double lackingMw = State.ShortfallMw(hour);
        foreach (Offer draw in draws)
            lackingMw -= draw.LeastMw;
        foreach (ref Offer draw in draws)
            draw.Mw = Math.Min(0, draw.LeastMw + Math.Max(0, lackingMw));
        Meter.Add(DispatchCost.OfCopperPlateDispatch(draws.Length));
    }

    /// <summary>Sheds the lowest priority first, and within a priority the same share of every bus's load.</summary>
    public override ReadOnlySpan<BusShed> Split()
    {
        ClearSplit();
        double remainingMw = solvedShedMw;
        foreach (int[] tier in tiers)
        {
            double tierLoadMw = 0;
            foreach (int bus in tier)
                tierLoadMw += LoadMw(bus);

            double share = remainingMw >= tierLoadMw ? 1 : remainingMw / tierLoadMw;
            foreach (int bus in tier)
                AddToSplit(bus, share * LoadMw(bus));
            Meter.Add(DispatchCost.OfCopperPlateSplit(tier.Length));

            remainingMw -= tierLoadMw;
            if (remainingMw <= 0)
                break;
        }
        return CurrentSplit;
    }

    private double LoadMw(int bus) => double.MaxNative(0, State.DemandMw(bus, solvedHour));
}
