using Reliability.Core.Model;

namespace Reliability.Core.Dispatch.CopperPlate;

/// <summary>Every unit reaches every load.</summary>
internal sealed class CopperPlateEvaluator(Grid grid) : StateEvaluator(grid)
{
    private readonly int[][] tiers = PriorityTiers.LowestFirst(grid);
    private int lastHour;
    private double lastShedMw;

    public override bool ProvesAdequate(int firstHour, int lastHour) =>
        State.YearKind.PeakLoadMw(firstHour, lastHour) <= State.FirmMw;

    public override double Shed(int hour)
    {
        lastHour = hour;
        Meter.Add(5);
        Prices?.Set(1);
        return lastShedMw = double.MaxNative(0, State.ShortfallMw(hour));
    }

    public override double Dispatch(int hour, Span<Offer> offers)
    {
        double spareMw = -State.ShortfallMw(hour);
        foreach (Offer offer in offers)
            spareMw += offer.MostMw;
        (lastHour, lastShedMw, spareMw) = (hour, Math.Max(0, -spareMw), Math.Max(0, spareMw));
        foreach (ref Offer offer in offers)
        {
            offer.Mw = Math.Max(offer.LeastMw, offer.MostMw - spareMw);
            spareMw -= offer.MostMw - offer.Mw;
        }
        Meter.Add(20);
        return lastShedMw;
    }

    public override ReadOnlySpan<BusShed> Split()
    {
        ClearSplit();
        double remaining = lastShedMw;
        foreach (int[] tier in tiers)
        {
            double load = 0;
            foreach (int bus in tier)
                load += LoadMw(bus);
            double share = remaining >= load ? 1 : remaining / load;
            foreach (int bus in tier)
                AddToSplit(bus, share * LoadMw(bus));
            Meter.Add(4 * tier.Length);
            remaining -= load;
            if (remaining <= 0)
                break;
        }
        return CurrentSplit;
    }

    private double LoadMw(int bus) => double.MaxNative(0, State.DemandMw(bus, lastHour));
}
