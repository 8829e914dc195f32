using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Reliability.Core.Model;

namespace Reliability.Core.Dispatch.Resources;

/// <summary>The charge of each store, and their order by how long they can last. One thread's workspace.</summary>
/// <remarks>
/// After a start with an unknown past, a store's charge is uncertain, and its energy is the least that it can have. A
/// store that is full even so is full whatever its past was, and is certain from then on.
/// </remarks>
internal sealed class StoreFleet(Store[] stores)
{
    // Durations are rounded, so that equal ones, such as those of empty stores, are ordered by id and not by the
    // solver's last digit.
    private const double StepsPerHour = 1e7;
    private const double LeastPowerMw = 1e-7;

    private readonly double[] stepsPerMwh =
    [
        .. stores.Select(store => StepsPerHour / Math.Max(store.DischargeMw, LeastPowerMw)),
    ];
    private readonly double[] durations = new double[stores.Length];
    private readonly int[] order = [.. Enumerable.Range(0, stores.Length)];
    private readonly bool[] isUncertain = new bool[stores.Length];
    private readonly bool[] isRefilling = new bool[stores.Length];
    private readonly List<int> refilling = [];

    public double[] EnergyMwh { get; } = new double[stores.Length];

    /// <summary>The stores that can charge and may have room, in no particular order.</summary>
    public ReadOnlySpan<int> Refilling => CollectionsMarshal.AsSpan(refilling);

    /// <summary>How many stores are uncertain.</summary>
    public int Uncertain { get; private set; }

    /// <summary>The stores from the shortest remaining duration to the longest.</summary>
    public ReadOnlySpan<int> ShortestFirst() => Sort(order);

    public ReadOnlySpan<int> RefillingShortestFirst() => Sort(CollectionsMarshal.AsSpan(refilling));

    public bool IsUncertain(int store) => isUncertain[store];

    public void Reset(bool isStartOfYear)
    {
        for (int store = 0; store < stores.Length; store++)
        {
            SetUncertain(store, !isStartOfYear);
            SetEnergy(store, isStartOfYear ? stores[store].EnergyMwh * stores[store].InitialCharge : 0);
        }
    }

    /// <summary>All of a store's round-trip loss is taken on charging.</summary>
    public void Run(int store, double outputMw, double hours)
    {
        double efficiency = outputMw < 0 ? stores[store].Efficiency : 1;
        double energyMwh = EnergyMwh[store] - outputMw * efficiency * hours;
        SetEnergy(store, double.ClampNative(energyMwh, 0, stores[store].EnergyMwh));
    }

    /// <summary>Notes that a store may have more than its energy says.</summary>
    public void Doubt(int store) => SetUncertain(store, EnergyMwh[store] < stores[store].EnergyMwh);

    private void SetEnergy(int store, double energyMwh)
    {
        EnergyMwh[store] = energyMwh;
        durations[store] = Math.Round(energyMwh * stepsPerMwh[store]);
        bool isFull = energyMwh >= stores[store].EnergyMwh;
        if (isFull)
            SetUncertain(store, false);
        SetRefilling(store, !isFull && stores[store].ChargeMw > 0);
    }

    private void SetRefilling(int store, bool isSo)
    {
        if (isRefilling[store] == isSo)
            return;
        isRefilling[store] = isSo;
        if (isSo)
            refilling.Add(store);
        else
            refilling.Remove(store);
    }

    private void SetUncertain(int store, bool isSo)
    {
        if (isUncertain[store] != isSo)
            Uncertain += isSo ? 1 : -1;
        isUncertain[store] = isSo;
    }

    /// <summary>An insertion sort, since one step moves few stores past others.</summary>
    private Span<int> Sort(Span<int> some)
    {
        for (int next = 1; next < some.Length; next++)
        {
            int store = some[next];
            int place = next;
            for (; place > 0 && Outlasts(some[place - 1], store); place--)
                some[place] = some[place - 1];
            some[place] = store;
        }

        return some;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Outlasts(int store, int other) =>
        durations[store] > durations[other] || (durations[store] == durations[other] && store > other);
}
