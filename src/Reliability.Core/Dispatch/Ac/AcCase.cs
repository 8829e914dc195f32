using System.IO.Hashing;
using System.Numerics;
using System.Runtime.InteropServices;
using Reliability.Core.Model;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>One hour of one state, as an AC solver sees it. One thread's workspace.</summary>
internal sealed class AcCase
{
    // Powers are rounded to these steps, of about 1e-9 MW, so that sums which differ only in their order are equal.
    private const double StepsPerUnit = 1L << 36;

    private readonly AcGrid acGrid;
    private readonly Grid grid;
    private readonly AcIslands islands;
    private readonly XxHash128 hash = new();

    // For each line, and then for each DC link.
    private readonly bool[] isOut;

    public AcCase(AcGrid acGrid)
    {
        this.acGrid = acGrid;
        grid = acGrid.Grid;
        isOut = new bool[grid.Lines.Length + grid.Links.Length];
        Buses = new BusConditions[grid.Buses.Length];
        islands = new(acGrid, this);
    }

    public BusConditions[] Buses { get; }

    /// <inheritdoc cref="AcIslands.ReferenceBuses"/>
    public List<int> ReferenceBuses => islands.ReferenceBuses;

    public bool HasLiveBuses => ReferenceBuses.Count > 0;

    /// <summary>Takes the loads, sources and outages of an hour. <see cref="FindIslands"/> must follow.</summary>
    /// <param name="state">What is in service.</param>
    /// <param name="hour">The hour.</param>
    /// <param name="isUnitOut">Whether a unit is wholly out. The lost MW cannot tell that of a condenser.</param>
    /// <returns>A fingerprint of all that a solution depends on.</returns>
    public UInt128 Set(SystemState state, int hour, Predicate<int> isUnitOut)
    {
        SetLoadsAndFirmSupply(state, hour);
        AddUnits(state, hour, isUnitOut);
        RoundToPerUnit();
        for (int line = 0; line < isOut.Length; line++)
            isOut[line] = state.IsLineOut(line);
        return Fingerprint();
    }

    /// <summary>Finds which buses are live. A case whose solution is already known can do without this.</summary>
    public void FindIslands() => islands.Find();

    /// <inheritdoc cref="AcIslands.IsLive"/>
    public bool IsLive(int bus) => islands.IsLive(bus);

    public bool IsTerminalInService(int terminal) => !isOut[Terminal.LineOf(terminal)];

    public bool IsTerminalLive(int terminal) =>
        IsTerminalInService(terminal) && IsLive(acGrid.Terminals[terminal].NearBus);

    public bool IsLinkInService(int link) => !isOut[grid.Lines.Length + link];

    public bool IsLinkLive(int link) =>
        IsLinkInService(link) && IsLive(grid.Links[link].From) && IsLive(grid.Links[link].To);

    /// <summary>Opens every line and link at a bus, and takes out its sources.</summary>
    public void Disconnect(int bus)
    {
        foreach (int terminal in acGrid.TerminalsAt[bus])
            isOut[Terminal.LineOf(terminal)] = true;
        for (int link = 0; link < grid.Links.Length; link++)
        {
            if (grid.Links[link].From == bus || grid.Links[link].To == bus)
                isOut[grid.Lines.Length + link] = true;
        }
        Complex load = Buses[bus].HasLoad ? Buses[bus].Demand : 0;
        Buses[bus] = new(load, Supply: 0, LeastReactive: 0, MostReactive: 0);
        FindIslands();
    }

    /// <summary>The bus with load that is fewest lines in service away, or else the first that has load.</summary>
    public int NearestLoadBus(int start)
    {
        HashSet<int> reached = [start];
        Queue<int> waiting = new([start]);
        while (waiting.TryDequeue(out int bus))
        {
            if (Buses[bus].HasLoad)
                return bus;
            foreach (int terminal in acGrid.TerminalsAt[bus])
            {
                int farBus = acGrid.Terminals[terminal].FarBus;
                if (IsTerminalInService(terminal) && reached.Add(farBus))
                    waiting.Enqueue(farBus);
            }
        }
        return Array.FindIndex(Buses, conditions => conditions.HasLoad);
    }

    /// <summary>Starts each bus, in MW and Mvar, with its load, its firm capacity and its reactive support.</summary>
    private void SetLoadsAndFirmSupply(SystemState state, int hour)
    {
        var series = state.YearKind.Weather.Series;
        for (int bus = 0; bus < Buses.Length; bus++)
        {
            BusAc given = grid.Buses[bus].Ac;
            double shareOfPeak = state.YearKind.LoadFactor * series[grid.LoadSeries[bus]][hour];
            Complex demandMva = new Complex(grid.PeakLoadMw[bus], given.PeakLoadMvar ?? 0) * shareOfPeak;
            int supplyIndex = grid.Layout.SupplyOfBus[bus];
            double firmMw = supplyIndex >= 0 ? Math.Max(0, state.FirmMwAtSupply[supplyIndex]) : 0;
            Buses[bus] = new(demandMva, firmMw, given.Support.Least, given.Support.Most);
        }
    }

    /// <summary>Adds the reactive range of each unit that can run, and its MW if they follow a series.</summary>
    private void AddUnits(SystemState state, int hour, Predicate<int> isUnitOut)
    {
        var series = state.YearKind.Weather.Series;
        for (int index = 0; index < grid.Units.Length; index++)
        {
            Unit unit = grid.Units[index];
            double availableShare = unit.IsFirm ? 1 : series[unit.Series][hour];
            if (availableShare == 0 || isUnitOut(index))
                continue;

            ref BusConditions conditions = ref Buses[unit.Bus];
            if (!unit.IsFirm)
                conditions.Supply += availableShare * (unit.CapacityMw - state.LostMw[index]);
            MvarRange range = grid.Generators[index].Reactive ?? default;
            conditions.LeastReactive += range.Least;
            conditions.MostReactive += range.Most;
        }
    }

    private void RoundToPerUnit()
    {
        double stepsPerMva = StepsPerUnit / acGrid.BaseMva;
        foreach (ref double power in MemoryMarshal.Cast<BusConditions, double>(Buses.AsSpan()))
            power = Math.Round(power * stepsPerMva) / StepsPerUnit;
    }

    private UInt128 Fingerprint()
    {
        hash.Reset();
        hash.Append(MemoryMarshal.AsBytes(Buses.AsSpan()));
        hash.Append(MemoryMarshal.AsBytes(isOut.AsSpan()));
        return hash.GetCurrentHashAsUInt128();
    }
}
