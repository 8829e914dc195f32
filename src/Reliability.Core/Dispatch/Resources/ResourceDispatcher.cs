using System.Runtime.InteropServices;
using Reliability.Core.Model;

namespace Reliability.Core.Dispatch.Resources;

/// <summary>Runs the time-limited resources and the stores for reliability, through the network and with no foresight.</summary>
/// <remarks>
/// Against a loss, the time-limited resources are called first: those already on call, then the longest time left. The
/// stores then give the least that does most good, the longest remaining duration first. Stores that are not discharging
/// charge from whatever can reach them without more shed, the shortest remaining duration first.
/// </remarks>
internal sealed class ResourceDispatcher(Grid grid, StateEvaluator evaluator)
{
    private const double Noise = 1e-7;

    private readonly DailyLimit[] limits = [.. grid.TimeLimited.Select(resource => new DailyLimit(resource))];
    private readonly Store[] stores = grid.Stores;
    private readonly List<Offer> offers = [];

    /// <summary>What each store could give. While the charge is not <see cref="IsCertain"/>, the least that it could.</summary>
    public double[] EnergyMwh { get; } = new double[grid.Stores.Length];

    /// <summary>Whether the stores' charge is what it would be after any earlier history.</summary>
    public bool IsCertain { get; private set; }

    /// <summary>Whether time can pass unwatched as long as load is served.</summary>
    public bool IsIdle { get; private set; }

    /// <summary>What each resource gives, or if negative draws, in the latest step.</summary>
    public ReadOnlySpan<Offer> Outputs => CollectionsMarshal.AsSpan(offers);

    public double GivenMw => offers.Sum(offer => offer.Mw);

    /// <summary>Starts at a midnight: the start of the year, or one with an unknown past.</summary>
    public void Reset(bool isStartOfYear)
    {
        Array.ForEach(limits, limit => limit.Reset());
        for (int store = 0; store < stores.Length; store++)
            EnergyMwh[store] = isStartOfYear ? stores[store].EnergyMwh * stores[store].InitialCharge : 0;
        IsCertain = isStartOfYear;
        NoteIfFull();
    }

    /// <summary>Meets a loss as far as the resources can. Returns the shed, and how long this dispatch can last.</summary>
    public (double ShedMw, double Hours) Discharge(int hour, double now)
    {
        offers.Clear();
        double shedMw = evaluator.Shed(hour),
            hours = double.PositiveInfinity;
        if (shedMw <= StateEvaluator.LossThresholdMw)
            return (shedMw, hours);

        for (int i = 0; i < limits.Length; i++)
        {
            if (limits[i].HoursLeft(now) is > 0 and double left)
                Add(i, 0, limits[i].Resource.CapacityMw, limits[i].IsOnCall(now) ? 24 + left : left);
        }
        shedMw = Dispatch(hour, shedMw);
        offers.RemoveAll(offer => offer.Mw <= Noise);
        foreach (Offer called in Outputs)
            hours = Math.Min(hours, limits[called.Resource].HoursLeft(now));
        if (shedMw <= StateEvaluator.LossThresholdMw)
            return (shedMw, hours);

        int calls = offers.Count;
        for (int store = 0; store < stores.Length; store++)
        {
            if (EnergyMwh[store] > Noise)
                Add(limits.Length + store, 0, stores[store].DischargeMw, -1 / Duration(store));
        }

        // Without knowing the others' charge, one of several stores must be taken to give all that it can.
        bool assumesWorst = !IsCertain && stores.Length > 1;
        shedMw = offers.Count > calls ? Dispatch(hour, shedMw) : shedMw;
        foreach (ref Offer offer in CollectionsMarshal.AsSpan(offers)[..^calls])
        {
            offer.Mw = assumesWorst ? offer.MostMw : offer.Mw;
            if (offer.Mw > Noise)
                hours = Math.Min(hours, EnergyMwh[offer.Resource - limits.Length] / offer.Mw);
        }
        return (shedMw, hours);
    }

    /// <summary>Lets the last <see cref="Discharge"/> run for a time, and charges the stores that it left free.</summary>
    public void Advance(int hour, double now, double until, bool isShort)
    {
        offers.RemoveAll(offer => offer.Resource >= limits.Length && offer.Mw <= Noise);
        foreach (ref Offer offer in CollectionsMarshal.AsSpan(offers))
            offer = offer with { MostMw = offer.Mw, Rank = double.PositiveInfinity };
        if (!IsIdle)
            Charge(hour, isShort);

        foreach (Offer offer in Outputs)
        {
            if (offer.Resource - limits.Length is >= 0 and int store)
                EnergyMwh[store] = Math.Clamp(
                    EnergyMwh[store] - offer.Mw * (offer.Mw < 0 ? stores[store].Efficiency : 1) * (until - now),
                    0,
                    stores[store].EnergyMwh
                );
            else
                limits[offer.Resource].Use(now, until);
        }
        NoteIfFull();
    }

    private void Charge(int hour, bool isShort)
    {
        // Without knowing the others' charge, one of several stores is sure of its surplus only if all can draw in full.
        bool assumesWorst = !IsCertain && stores.Length > 1;
        if (assumesWorst && (isShort || offers.Count > 0))
            return;

        int giving = offers.Count;
        for (int store = 0; store < stores.Length; store++)
        {
            if ((assumesWorst || EnergyMwh[store] < stores[store].EnergyMwh) && !IsOffered(limits.Length + store))
                Add(limits.Length + store, -stores[store].ChargeMw, 0, Duration(store));
        }
        if (offers.Count == giving)
            return;
        Dispatch(hour, 0);
        foreach (ref Offer offer in CollectionsMarshal.AsSpan(offers))
            offer.Mw = offer.MostMw > 0 ? offer.MostMw : offer.Mw;
        if (assumesWorst && offers.Exists(offer => offer.Mw > offer.LeastMw + Noise))
            offers.Clear();
    }

    private bool IsOffered(int resource)
    {
        foreach (Offer offer in Outputs)
        {
            if (offer.Resource == resource)
                return true;
        }
        return false;
    }

    // Rounded, so that equal durations, such as those of empty stores, are ordered by id and not by the solver's last digit.
    private double Duration(int store) => Math.Round(EnergyMwh[store] / Math.Max(stores[store].DischargeMw, Noise), 7);

    /// <summary>Keeps the offers in order of rank.</summary>
    private void Add(int resource, double leastMw, double mostMw, double rank)
    {
        if (evaluator.State.IsResourceOut(resource) || leastMw == mostMw)
            return;
        int at = offers.Count;
        while (at > 0 && offers[at - 1].Rank > rank)
            at--;
        offers.Insert(at, new(resource, leastMw, mostMw, rank));
    }

    private double Dispatch(int hour, double shedWithoutMw) =>
        offers.Count == 0 ? shedWithoutMw : evaluator.Dispatch(hour, CollectionsMarshal.AsSpan(offers));

    private void NoteIfFull()
    {
        (bool isFull, IsIdle) = (true, true);
        for (int store = 0; store < stores.Length; store++)
        {
            isFull &= EnergyMwh[store] >= stores[store].EnergyMwh;
            IsIdle &= EnergyMwh[store] >= stores[store].EnergyMwh || stores[store].ChargeMw == 0;
        }
        IsCertain |= isFull;
    }
}
