using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Transport;

/// <summary>A network in which power goes wherever it is sent. The least shed is what a maximum flow leaves.</summary>
internal sealed class TransportEvaluator : StateEvaluator
{
    private readonly TransportNetwork network;
    private readonly Grid grid;
    private readonly EvenSplit evenSplit;

    // Each kind of question keeps a flow of its own, which is nearly right for the next of that kind.
    private readonly MaximumFlow unaided;
    private readonly MaximumFlow aided;
    private readonly MaximumFlow splitting;

    // By bus: the firm capacity in service, and what is to spare in the last dispatch if nothing is shed.
    private readonly Lanes firmMw;
    private readonly Lanes ownMw;
    private readonly Lanes ofOneHourMw;

    private readonly BusDay spareDay;
    private (WeatherSeries? Weather, int Day, BusDay Sums) today;
    private int solvedHour;

    public TransportEvaluator(TransportNetwork network)
        : base(network.Grid)
    {
        this.network = network;
        grid = network.Grid;
        evenSplit = new(State);
        unaided = new(network.Arcs, Meter);
        aided = new(network.Arcs, Meter);
        splitting = new(network.Arcs, Meter);
        firmMw = new(grid.Buses.Length);
        firmMw.Set(network.FirmMw);
        ownMw = new(grid.Buses.Length);
        ofOneHourMw = new(grid.Buses.Length);
        spareDay = network.Series.NewDay();
        today = (null, 0, spareDay);
    }

    public override void Reset(YearKind yearKind)
    {
        base.Reset(yearKind);
        firmMw.Set(network.FirmMw);
        unaided.Reset();
        aided.Reset();
        splitting.Reset();
    }

    /// <summary>More to spare at a bus never adds to the shed, so each bus's worst hour stands for all.</summary>
    public override bool ProvesAdequate(int firstHour, int lastHour)
    {
        WriteOwnMw(firstHour, ownMw);
        for (int hour = firstHour + 1; hour <= lastHour; hour++)
        {
            WriteOwnMw(hour, ofOneHourMw);
            ownMw.LowerTo(ofOneHourMw);
        }

        return unaided.Balance(ownMw) == 0;
    }

    public override double Shed(int hour)
    {
        Interruption.ThrowIfRequested();
        solvedHour = hour;
        WriteOwnMw(hour, ownMw);
        return BalanceAndPrice(unaided);
    }

    /// <summary>Every offer first gives its most. Each in turn then takes back what a surplus can make up.</summary>
    public override double Dispatch(int hour, Span<Offer> offers)
    {
        solvedHour = hour;
        WriteOwnMw(hour, ownMw);
        foreach (ref Offer offer in offers)
            ownMw[BusOf(offer)] += offer.MostMw;
        double shedMw = BalanceAndPrice(aided);

        foreach (ref Offer offer in offers)
        {
            double takenMw = aided.Take(BusOf(offer), offer.MostMw - offer.LeastMw);
            offer.Mw = offer.MostMw - takenMw;
            ownMw[BusOf(offer)] -= takenMw;
        }

        Meter.Add(TransportCost.OfOffers(offers.Length));
        return shedMw;
    }

    /// <summary>If all draw at once, every maximum flow serves in full the buses that are not starved.</summary>
    public override void FindSureDraws(int hour, Span<Offer> draws)
    {
        WriteOwnMw(hour, ownMw);
        foreach (ref Offer draw in draws)
            ownMw[BusOf(draw)] += draw.LeastMw;
        aided.Balance(ownMw);
        foreach (ref Offer draw in draws)
            draw.Mw = aided.IsStarved(BusOf(draw)) ? 0 : draw.LeastMw;
        Meter.Add(TransportCost.OfOffers(draws.Length));
    }

    public override ReadOnlySpan<BusShed> Split()
    {
        evenSplit.Split(splitting, ownMw, solvedHour);
        ClearSplit();
        foreach (int bus in grid.LoadBuses)
            AddToSplit(bus, evenSplit.ShedMw[bus]);
        return CurrentSplit;
    }

    protected override void UnitChanged(int unit, double changeMw, bool isDown)
    {
        ref readonly Unit changed = ref grid.Units[unit];
        if (changed.IsFirm)
            firmMw[changed.Bus] += changeMw;
        Meter.Add(TransportCost.OfUnitSwitch);
    }

    protected override void LineChanged(int line, bool isOut)
    {
        unaided.Switch(line, isOut);
        aided.Switch(line, isOut);
        splitting.Switch(line, isOut);
    }

    private int BusOf(in Offer offer) => grid.ResourceBuses[offer.Resource];

    /// <summary>Writes what each bus has to spare in an hour, with no help from a resource or a circuit.</summary>
    private void WriteOwnMw(int hour, Lanes spareMw)
    {
        (int day, int hourOfDay) = Math.DivRem(hour, Calendar.HoursPerDay);
        WeatherSeries weather = State.YearKind.Weather;
        if (today.Weather != weather || today.Day != day)
            today = (weather, day, network.Series.Of(weather, day, spareDay));

        today.Sums.WriteSpareMw(hourOfDay, State.YearKind.LoadFactor, spareMw);
        spareMw.Add(1, firmMw);
        foreach (int site in State.ImpairedSites)
        {
            (int bus, double lostMw) = State.LostAtSite(site, hour);
            spareMw[bus] -= lostMw;
        }

        Meter.Add(TransportCost.OfHour(spareMw.Packs.Length, State.ImpairedSites.Length));
    }

    private double BalanceAndPrice(MaximumFlow flow)
    {
        double shedMw = flow.Balance(ownMw);
        if (Prices is not null && shedMw > 0)
            WritePrices(flow, Prices);
        return shedMw;
    }

    /// <summary>A MW is worth 1 behind the minimum cut and on each line across it, and nothing elsewhere.</summary>
    private void WritePrices(MaximumFlow flow, Prices prices)
    {
        prices.ResetTo(atEveryBus: 0);
        foreach (int bus in flow.Starved)
            prices.AtBus[bus] = 1;
        for (int line = 0; line < grid.Lines.Length; line++)
        {
            bool crossesCut = flow.IsStarved(grid.Lines[line].From) != flow.IsStarved(grid.Lines[line].To);
            if (crossesCut && !State.IsLineOut(line))
                prices.Lines.Add((line, 1));
        }
    }
}
