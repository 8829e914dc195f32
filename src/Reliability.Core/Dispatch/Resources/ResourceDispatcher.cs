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
internal sealed class ResourceDispatcher(Grid grid, StateEvaluator evaluator, WorkMeter meter)
{
    private const double NoiseMw = 1e-7;
    private const double NoiseMwh = 1e-7;

    private readonly Store[] stores = grid.Stores;
    private readonly SystemState state = evaluator.State;
    private readonly CallList calls = new(grid, evaluator.State);
    private readonly StoreFleet fleet = new(grid.Stores);

    // Among the resources, the stores are numbered after the time-limited ones.
    private readonly int firstStore = grid.TimeLimited.Length;

    // What gives power in the present step, and a list in which the next dispatch is put together.
    private List<Offer> outputs = [];
    private List<Offer> offers = [];
    private readonly bool[] isGiving = new bool[grid.Stores.Length];

    // Whether the present step's discharge rests on a charge that is not known.
    private bool assumesTheWorst;

    /// <summary>What each store could give, or the least that it could if it is uncertain.</summary>
    public double[] EnergyMwh => fleet.EnergyMwh;

    /// <summary>Whether no store can charge, so that time can pass unwatched as long as load is served.</summary>
    public bool IsIdle => fleet.Refilling.IsEmpty;

    /// <summary>What each resource gives, or if negative draws, in the latest step.</summary>
    public ReadOnlySpan<Offer> Outputs => CollectionsMarshal.AsSpan(outputs);

    public double GivenMw
    {
        get
        {
            double givenMw = 0;
            foreach (ref readonly Offer output in Outputs)
                givenMw += output.Mw;
            return givenMw;
        }
    }

    /// <summary>Starts at a midnight: the start of the year, or one with an unknown past.</summary>
    public void Reset(bool isStartOfYear)
    {
        calls.Reset();
        fleet.Reset(isStartOfYear);
    }

    /// <summary>Whether a resource's charge may differ with the history before the start.</summary>
    public bool IsUncertain(int resource) => resource >= firstStore && fleet.IsUncertain(resource - firstStore);

    /// <summary>Whether that is so of any store that is in service.</summary>
    public bool HasUncertainInService()
    {
        for (int store = 0; store < stores.Length && fleet.Uncertain > 0; store++)
        {
            if (fleet.IsUncertain(store) && IsInService(store))
                return true;
        }

        return false;
    }

    /// <summary>Whether no store can charge until something switches.</summary>
    public bool IsAtRest()
    {
        foreach (int store in fleet.Refilling)
        {
            if (IsInService(store))
                return false;
        }

        return true;
    }

    /// <summary>
    /// Meets a loss as far as the resources can. Returns the shed, and how long this dispatch can last.
    /// </summary>
    public (double ShedMw, double Hours) Discharge(int hour, double now)
    {
        Interruption.ThrowIfRequested();
        outputs.Clear();
        assumesTheWorst = false;
        double shedMw = evaluator.Shed(hour);
        if (shedMw > StateEvaluator.LossThresholdMw)
            shedMw = CallTimeLimited(hour, now, shedMw);
        if (shedMw > StateEvaluator.LossThresholdMw)
            shedMw = DischargeStores(hour, shedMw);
        return (shedMw, HoursUntilOneRunsOut(now));
    }

    /// <summary>
    /// Lets the last <see cref="Discharge"/> run for a time, and charges the stores that it left free.
    /// </summary>
    public void Advance(int hour, double now, double until)
    {
        if (!IsIdle && !assumesTheWorst)
            ChargeStores(hour);

        foreach (ref readonly Offer output in Outputs)
        {
            if (IsOfStore(output))
                fleet.Run(StoreOf(output), output.Mw, until - now);
            else
                calls[output.Resource].Use(now, until);
        }

        if (assumesTheWorst)
            DoubtStoresInService();
        meter.Add(SimulationCost.OfRunningResources(outputs.Count));
    }

    /// <summary>Returns the shed that is left. Only the resources that are needed are called.</summary>
    private double CallTimeLimited(int hour, double now, double shedMw)
    {
        calls.Offer(now, outputs);
        if (outputs.Count == 0)
            return shedMw;

        shedMw = evaluator.Dispatch(hour, CollectionsMarshal.AsSpan(outputs));
        outputs.RemoveAll(call => call.Mw <= NoiseMw);
        return shedMw;
    }

    /// <summary>Returns the shed that is left.</summary>
    private double DischargeStores(int hour, double shedMw)
    {
        bool isInDoubt = HasUncertainInService();
        offers.Clear();
        foreach (int store in fleet.ShortestFirst())
        {
            bool mayHaveEnergy = EnergyMwh[store] > NoiseMwh || fleet.IsUncertain(store);
            if (mayHaveEnergy && IsInService(store) && stores[store].DischargeMw > 0)
                offers.Add(new(firstStore + store, LeastMw: 0, stores[store].DischargeMw));
        }

        meter.Add(SimulationCost.OfListingStores(stores.Length));
        int offered = offers.Count;
        if (offered == 0)
            return shedMw;

        shedMw = DispatchBeforeOutputs(hour);
        if (isInDoubt && outputs.FindIndex(0, offered, output => output.Mw > NoiseMw) >= 0)
            AssumeTheWorst(CollectionsMarshal.AsSpan(outputs)[..offered]);
        DropIdleStores();
        return shedMw;
    }

    /// <summary>
    /// What one of several stores gives depends on the others' charge. At worst it is all that it can.
    /// </summary>
    private void AssumeTheWorst(Span<Offer> ofStores)
    {
        assumesTheWorst = true;
        foreach (ref Offer offer in ofStores)
            offer.Mw = ofStores.Length > 1 ? offer.MostMw : offer.Mw;
    }

    /// <summary>A store that was taken to give nothing may have been charging.</summary>
    private void DoubtStoresInService()
    {
        for (int store = 0; store < stores.Length; store++)
        {
            if (IsInService(store))
                fleet.Doubt(store);
        }
    }

    private double HoursUntilOneRunsOut(double now)
    {
        double hours = double.PositiveInfinity;
        foreach (ref readonly Offer output in Outputs)
        {
            if (!IsOfStore(output))
                hours = Math.Min(hours, calls[output.Resource].HoursLeft(now));
            else if (!assumesTheWorst)
                hours = double.MinNative(hours, EnergyMwh[StoreOf(output)] / output.Mw);
        }

        return hours;
    }

    private void ChargeStores(int hour)
    {
        bool isInDoubt = ListDraws();
        if (offers.Count == 0)
            return;

        // A store's share of the surplus depends on its place in the order, unless it is alone.
        if (isInDoubt && offers.Count > 1)
            TakeSureDraws(hour);
        else if (outputs.Count == 0 && evaluator.TryDrawInFull(hour, CollectionsMarshal.AsSpan(offers)))
            outputs.AddRange(offers);
        else
            DispatchDraws(hour);
    }

    /// <summary>
    /// Offers each store that can charge and gives nothing. Returns whether any of them is uncertain.
    /// </summary>
    private bool ListDraws()
    {
        foreach (ref readonly Offer output in Outputs)
        {
            if (IsOfStore(output))
                isGiving[StoreOf(output)] = true;
        }

        bool isInDoubt = false;
        offers.Clear();
        foreach (int store in fleet.RefillingShortestFirst())
        {
            if (isGiving[store] || !IsInService(store))
                continue;
            offers.Add(new(firstStore + store, -stores[store].ChargeMw, MostMw: 0));
            isInDoubt |= fleet.IsUncertain(store);
        }

        Array.Clear(isGiving);
        meter.Add(SimulationCost.OfListingStores(fleet.Refilling.Length));
        return isInDoubt;
    }

    /// <summary>Whatever gives power keeps its output, so that none of it is raised to charge a store.</summary>
    private void DispatchDraws(int hour)
    {
        int draws = offers.Count;
        foreach (ref Offer output in CollectionsMarshal.AsSpan(outputs))
            output.MostMw = output.Mw;
        DispatchBeforeOutputs(hour);
        foreach (ref Offer output in CollectionsMarshal.AsSpan(outputs)[draws..])
            output.Mw = output.MostMw;
    }

    /// <summary>Each store is credited with what it draws in any order, whichever of the others are full.</summary>
    private void TakeSureDraws(int hour)
    {
        // The proof leaves out any help, so with some there is none.
        if (outputs.Count == 0)
            evaluator.FindSureDraws(hour, CollectionsMarshal.AsSpan(offers));
        foreach (Offer draw in offers)
        {
            if (draw.Mw > draw.LeastMw)
                fleet.Doubt(StoreOf(draw));
        }

        outputs.AddRange(offers);
    }

    /// <summary>
    /// Dispatches the offers, and after them what gives power already. All are the outputs from then on.
    /// </summary>
    private double DispatchBeforeOutputs(int hour)
    {
        offers.AddRange(outputs);
        (outputs, offers) = (offers, outputs);
        return evaluator.Dispatch(hour, CollectionsMarshal.AsSpan(outputs));
    }

    private void DropIdleStores()
    {
        Span<Offer> all = CollectionsMarshal.AsSpan(outputs);
        int kept = 0;
        foreach (Offer output in all)
        {
            if (!IsOfStore(output) || output.Mw > NoiseMw)
                all[kept++] = output;
        }

        CollectionsMarshal.SetCount(outputs, kept);
    }

    private bool IsInService(int store) => !state.IsResourceOut(firstStore + store);

    private int StoreOf(in Offer offer) => offer.Resource - firstStore;

    private bool IsOfStore(in Offer offer) => offer.Resource >= firstStore;
}
