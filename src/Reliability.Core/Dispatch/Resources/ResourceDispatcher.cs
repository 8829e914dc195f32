using System.Runtime.InteropServices;
using Reliability.Core.Model;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Resources;

/// <summary>
/// Runs the time-limited resources and the stores for reliability, through the network and with no foresight.
/// </summary>
/// <remarks>
/// Against a loss, the time-limited resources are called first: those already on call, then those with the longest
/// time left. Stores then discharge only as much as is needed to make the shed as small as it can be, the longest
/// remaining duration first. Stores that are not discharging charge from whatever can reach them without more shed,
/// the shortest remaining duration first.
/// </remarks>
internal sealed class ResourceDispatcher(Grid grid, StateEvaluator evaluator)
{
    private const double NoiseMw = 1e-7;
    private const double NoiseMwh = 1e-7;

    // Durations are rounded, so that equal ones, such as those of empty stores, are ordered by id and not by the
    // solver's last digit.
    private const int DurationDecimals = 7;

    private readonly DailyLimit[] limits = [.. grid.TimeLimited.Select(resource => new DailyLimit(resource))];
    private readonly Store[] stores = grid.Stores;

    // In order of rank.
    private readonly List<Offer> offers = [];

    /// <summary>
    /// What each store could give. While the charge is not <see cref="IsChargeCertain"/>, the least that it could.
    /// </summary>
    public double[] EnergyMwh { get; } = new double[grid.Stores.Length];

    /// <summary>Whether the stores' charge is what it would be after any earlier history.</summary>
    public bool IsChargeCertain { get; private set; }

    /// <summary>Whether no store can charge, so that time can pass unwatched as long as load is served.</summary>
    public bool IsIdle { get; private set; }

    /// <summary>What each resource gives, or if negative draws, in the latest step.</summary>
    public ReadOnlySpan<Offer> Outputs => Offers;

    public double GivenMw => offers.Sum(offer => offer.Mw);

    private Span<Offer> Offers => CollectionsMarshal.AsSpan(offers);

    /// <summary>What one of several stores does depends on the others' charge, which may not be known.</summary>
    private bool MustAssumeTheWorst => !IsChargeCertain && stores.Length > 1;

    /// <summary>Starts at a midnight: the start of the year, or one with an unknown past.</summary>
    public void Reset(bool isStartOfYear)
    {
        foreach (DailyLimit limit in limits)
            limit.Reset();
        for (int store = 0; store < stores.Length; store++)
            EnergyMwh[store] = isStartOfYear ? stores[store].EnergyMwh * stores[store].InitialCharge : 0;
        IsChargeCertain = isStartOfYear;
        NoteIfFull();
    }

    /// <summary>
    /// Meets a loss as far as the resources can. Returns the shed, and how long this dispatch can last.
    /// </summary>
    public (double ShedMw, double Hours) Discharge(int hour, double now)
    {
        Interruption.ThrowIfRequested();
        offers.Clear();
        double shedMw = evaluator.Shed(hour);
        if (shedMw <= StateEvaluator.LossThresholdMw)
            return (shedMw, double.PositiveInfinity);

        shedMw = CallTimeLimited(hour, now, shedMw);
        double hours = HoursUntilACallEnds(now);
        if (shedMw <= StateEvaluator.LossThresholdMw)
            return (shedMw, hours);

        shedMw = DischargeStores(hour, shedMw);
        return (shedMw, Math.Min(hours, HoursUntilAStoreEmpties()));
    }

    /// <summary>
    /// Lets the last <see cref="Discharge"/> run for a time, and charges the stores that it left free.
    /// </summary>
    public void Advance(int hour, double now, double until, bool isShort)
    {
        // Whatever gives power keeps its output, so that none of it is raised to charge a store.
        offers.RemoveAll(offer => IsOfStore(offer) && offer.Mw <= NoiseMw);
        foreach (ref Offer offer in Offers)
        {
            offer.MostMw = offer.Mw;
            offer.Rank = double.PositiveInfinity;
        }
        if (!IsIdle)
            ChargeStores(hour, isShort);

        foreach (Offer offer in Offers)
        {
            if (IsOfStore(offer))
                RunStore(StoreOf(offer), offer.Mw, until - now);
            else
                limits[offer.Resource].Use(now, until);
        }
        NoteIfFull();
    }

    /// <summary>Returns the shed that is left. Only the resources that are needed stay among the offers.</summary>
    private double CallTimeLimited(int hour, double now, double shedMw)
    {
        for (int resource = 0; resource < limits.Length; resource++)
        {
            DailyLimit limit = limits[resource];
            double hoursLeft = limit.HoursLeft(now);
            if (hoursLeft == 0)
                continue;

            // No resource has more than a day left, so this puts those on call above all the others.
            double rank = limit.IsOnCall(now) ? Calendar.HoursPerDay + hoursLeft : hoursLeft;
            AddOffer(resource, leastMw: 0, limit.Resource.CapacityMw, rank);
        }
        if (offers.Count == 0)
            return shedMw;

        shedMw = evaluator.Dispatch(hour, Offers);
        offers.RemoveAll(offer => offer.Mw <= NoiseMw);
        return shedMw;
    }

    /// <summary>Returns the shed that is left.</summary>
    private double DischargeStores(int hour, double shedMw)
    {
        int calls = offers.Count;
        for (int store = 0; store < stores.Length; store++)
        {
            // The rank is negative, which puts every store below the calls.
            if (EnergyMwh[store] > NoiseMwh)
                AddOffer(ResourceOf(store), leastMw: 0, stores[store].DischargeMw, rank: -1 / DurationHours(store));
        }
        if (offers.Count == calls)
            return shedMw;

        shedMw = evaluator.Dispatch(hour, Offers);

        // At worst, each store has to give all that it can.
        if (MustAssumeTheWorst)
        {
            foreach (ref Offer ofStore in Offers[..^calls])
                ofStore.Mw = ofStore.MostMw;
        }
        return shedMw;
    }

    private double HoursUntilACallEnds(double now)
    {
        double hours = double.PositiveInfinity;
        foreach (Offer call in Offers)
            hours = Math.Min(hours, limits[call.Resource].HoursLeft(now));
        return hours;
    }

    private double HoursUntilAStoreEmpties()
    {
        double hours = double.PositiveInfinity;
        foreach (Offer offer in Offers)
        {
            if (IsOfStore(offer) && offer.Mw > NoiseMw)
                hours = Math.Min(hours, EnergyMwh[StoreOf(offer)] / offer.Mw);
        }
        return hours;
    }

    /// <summary>At worst, a store is sure of its surplus only if all the stores can draw in full.</summary>
    private void ChargeStores(int hour, bool isShort)
    {
        int giving = offers.Count;
        if (MustAssumeTheWorst && (isShort || giving > 0))
            return;

        for (int store = 0; store < stores.Length; store++)
        {
            bool mayHaveRoom = MustAssumeTheWorst || EnergyMwh[store] < stores[store].EnergyMwh;
            if (mayHaveRoom && !IsOffered(ResourceOf(store)))
                AddOffer(ResourceOf(store), -stores[store].ChargeMw, mostMw: 0, rank: DurationHours(store));
        }
        if (offers.Count == giving)
            return;

        evaluator.Dispatch(hour, Offers);
        foreach (ref Offer offer in Offers)
        {
            bool wasGiving = offer.MostMw > 0;
            if (wasGiving)
                offer.Mw = offer.MostMw;
        }
        if (MustAssumeTheWorst && offers.Exists(offer => offer.Mw > offer.LeastMw + NoiseMw))
            offers.Clear();
    }

    /// <summary>All of a store's round-trip loss is taken on charging.</summary>
    private void RunStore(int store, double outputMw, double hours)
    {
        double efficiency = outputMw < 0 ? stores[store].Efficiency : 1;
        double energyMwh = EnergyMwh[store] - outputMw * efficiency * hours;
        EnergyMwh[store] = Math.Clamp(energyMwh, 0, stores[store].EnergyMwh);
    }

    /// <summary>Adds an offer after those of the same or lower rank, unless the resource can do nothing.</summary>
    private void AddOffer(int resource, double leastMw, double mostMw, double rank)
    {
        if (evaluator.State.IsResourceOut(resource) || leastMw == mostMw)
            return;
        int position = offers.Count;
        while (position > 0 && offers[position - 1].Rank > rank)
            position--;
        offers.Insert(position, new(resource, leastMw, mostMw, rank));
    }

    private bool IsOffered(int resource)
    {
        foreach (Offer offer in Offers)
        {
            if (offer.Resource == resource)
                return true;
        }
        return false;
    }

    /// <summary>Full stores are full whatever their past was, so from then on their charge is certain.</summary>
    private void NoteIfFull()
    {
        bool areAllFull = true;
        IsIdle = true;
        for (int store = 0; store < stores.Length; store++)
        {
            bool isFull = EnergyMwh[store] >= stores[store].EnergyMwh;
            areAllFull &= isFull;
            IsIdle &= isFull || stores[store].ChargeMw == 0;
        }
        IsChargeCertain |= areAllFull;
    }

    private double DurationHours(int store) =>
        Math.Round(EnergyMwh[store] / Math.Max(stores[store].DischargeMw, NoiseMw), DurationDecimals);

    // Among the resources, the stores are numbered after the time-limited ones.
    private int ResourceOf(int store) => limits.Length + store;

    private int StoreOf(Offer offer) => offer.Resource - limits.Length;

    private bool IsOfStore(Offer offer) => offer.Resource >= limits.Length;
}
