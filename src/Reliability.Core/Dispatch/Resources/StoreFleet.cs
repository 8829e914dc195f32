using System.Runtime.CompilerServices;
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
    private bool isInOrder;

    public double[] EnergyMwh { get; } = new double[stores.Length];

    /// <summary>How many stores can charge and may have room.</summary>
    public int Refilling { get; private set; }

    /// <summary>How many stores are uncertain.</summary>
    public int Uncertain { get; private set; }

    /// <summary>The stores from the shortest remaining duration to the longest.</summary>
    public ReadOnlySpan<int> ShortestFirst
    {
        get
        {
            if (!isInOrder)
                Sort();
            return order;
        }
    }

    public bool IsUncertain(int store) => isUncertain[store];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CanCharge(int store) => EnergyMwh[store] < stores[store].EnergyMwh && stores[store].ChargeMw > 0;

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
        isInOrder = false;
        if (energyMwh >= stores[store].EnergyMwh)
            SetUncertain(store, false);
        Refilling += Flip(ref isRefilling[store], CanCharge(store));
    }

    private void SetUncertain(int store, bool isSo) => Uncertain += Flip(ref isUncertain[store], isSo);

    /// <summary>Sets a flag, and returns the change in the count of the flags that are set.</summary>
    private static int Flip(ref bool flag, bool isSet)
    {
        int change = (isSet ? 1 : 0) - (flag ? 1 : 0);
        flag = isSet;
        return change;
    }

    /// <summary>An insertion sort, since one step moves few stores past others.</summary>
    private void Sort()
    {
        for (int next = 1; next < order.Length; next++)
        {
            int store = order[next];
            int place = next;
            for (; place > 0 && Outlasts(order[place - 1], store); place--)
                order[place] = order[place - 1];
            order[place] = store;
        }

        isInOrder = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Outlasts(int store, int other) =>
        durations[store] > durations[other] || (durations[store] == durations[other] && store > other);
}
