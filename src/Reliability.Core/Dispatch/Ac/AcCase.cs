using System.IO.Hashing;
using System.Numerics;
using System.Runtime.InteropServices;
using Reliability.Core.Model;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>What a bus demands and what its sources can give, in per unit. A demand of negative power is an injection.</summary>
internal record struct BusTerms(Complex Demand, double Supply, double LeastReactive, double MostReactive)
{
    public readonly bool HasReactiveRange => MostReactive > LeastReactive;
}

/// <summary>One hour of one state, as an AC solver sees it. One thread's workspace.</summary>
internal sealed class AcCase(AcGrid ac)
{
    private const int Dead = -1;

    // Sums that differ only by the order of their terms are made equal, by rounding to 1e-9 MW or so.
    private const double Steps = 1L << 36;

    private readonly Grid grid = ac.Grid;
    private readonly bool[] isOut = new bool[ac.Grid.Lines.Length + ac.Grid.Links.Length];
    private readonly int[] islands = new int[ac.Buses.Length],
        queue = new int[ac.Buses.Length];
    private readonly List<(bool HasSupply, bool HasLoad)> means = [];
    private readonly XxHash128 hash = new();

    public BusTerms[] Buses { get; } = new BusTerms[ac.Buses.Length];

    /// <summary>Of each live island, the bus that is eliminated last, whose angle is held.</summary>
    public List<int> References { get; } = [];

    /// <summary>Takes the loads and sources of an hour, and returns a fingerprint of all that a solution depends on.</summary>
    /// <param name="state">What is in service.</param>
    /// <param name="hour">The hour.</param>
    /// <param name="isUnitOut">Whether each unit is wholly out, which its lost MW cannot tell of a condenser.</param>
    public UInt128 Set(SystemState state, int hour, Predicate<int> isUnitOut)
    {
        var series = state.YearKind.Weather.Series;
        for (int bus = 0; bus < Buses.Length; bus++)
        {
            BusAc data = grid.Buses[bus].Ac;
            double factor = state.YearKind.LoadFactor * series[grid.LoadSeries[bus]][hour];
            double firmMw = grid.Layout.SupplyOfBus[bus] is >= 0 and int place
                ? Math.Max(0, state.FirmMwAtSupply[place])
                : 0;
            Buses[bus] = new(
                new Complex(grid.PeakLoadMw[bus], data.PeakLoadMvar ?? 0) * factor,
                firmMw,
                data.Support.Least,
                data.Support.Most
            );
        }
        for (int index = 0; index < grid.Units.Length; index++)
        {
            Unit unit = grid.Units[index];
            double share = unit.IsFirm ? 1 : series[unit.Series][hour];
            if (share == 0 || isUnitOut(index))
                continue;
            MvarRange range = grid.Generators[index].Reactive ?? default;
            ref BusTerms terms = ref Buses[unit.Bus];
            terms.Supply += unit.IsFirm ? 0 : share * (unit.CapacityMw - state.LostMw[index]);
            (terms.LeastReactive, terms.MostReactive) = (
                terms.LeastReactive + range.Least,
                terms.MostReactive + range.Most
            );
        }
        foreach (ref double value in MemoryMarshal.Cast<BusTerms, double>(Buses.AsSpan()))
            value = Math.Round(value * (Steps / ac.BaseMva)) / Steps;
        for (int line = 0; line < isOut.Length; line++)
            isOut[line] = state.IsLineOut(line);

        hash.Reset();
        hash.Append(MemoryMarshal.AsBytes(Buses.AsSpan()));
        hash.Append(MemoryMarshal.AsBytes(isOut.AsSpan()));
        return hash.GetCurrentHashAsUInt128();
    }

    /// <summary>Whether a bus is energised. An island is so if it has both load and supply; a link counts as either.</summary>
    public bool IsLive(int bus) => islands[bus] != Dead;

    public bool IsTerminalLive(int terminal) => !isOut[terminal >> 1] && IsLive(ac.Terminals[terminal].Near);

    public bool IsLinkLive(int link) =>
        !isOut[grid.Lines.Length + link] && IsLive(grid.Links[link].From) && IsLive(grid.Links[link].To);

    /// <summary>Opens every line and link at a bus, and takes out its sources.</summary>
    public void Disconnect(int bus)
    {
        foreach (int terminal in ac.TerminalsAt[bus])
            isOut[terminal >> 1] = true;
        for (int link = 0; link < grid.Links.Length; link++)
            isOut[grid.Lines.Length + link] |= grid.Links[link].From == bus || grid.Links[link].To == bus;
        Buses[bus] = new(Buses[bus].Demand.Real > 0 ? Buses[bus].Demand : 0, 0, 0, 0);
        FindIslands();
    }

    public void FindIslands()
    {
        Array.Fill(islands, Dead);
        References.Clear();
        means.Clear();
        for (int step = Buses.Length - 1; step >= 0; step--)
        {
            int reference = ac.Pattern.Pivots[step].Node;
            if (islands[reference] == Dead)
            {
                means.Add(Flood(reference, References.Count));
                References.Add(reference);
            }
        }
        ShareOverLinks();

        for (int bus = 0; bus < Buses.Length; bus++)
            islands[bus] = means[islands[bus]] is (true, true) ? islands[bus] : Dead;
        References.RemoveAll(bus => !IsLive(bus));
    }

    /// <summary>The bus with load that is fewest lines in service away, or else the first that has load.</summary>
    public int NearestLoad(int start)
    {
        HashSet<int> seen = [start];
        for (Queue<int> next = new([start]); next.TryDequeue(out int bus); )
        {
            if (Buses[bus].Demand.Real > 0)
                return bus;
            foreach (
                int terminal in ac.TerminalsAt[bus]
                    .Where(terminal => !isOut[terminal >> 1] && seen.Add(ac.Terminals[terminal].Far))
            )
                next.Enqueue(ac.Terminals[terminal].Far);
        }
        return Array.FindIndex(Buses, terms => terms.Demand.Real > 0);
    }

    private (bool HasSupply, bool HasLoad) Flood(int start, int island)
    {
        (bool hasSupply, bool hasLoad) = (false, false);
        (queue[0], islands[start]) = (start, island);
        for (int next = 0, count = 1; next < count; next++)
        {
            int bus = queue[next];
            hasSupply |= Buses[bus].Supply > 0 || Buses[bus].Demand.Real < 0;
            hasLoad |= Buses[bus].Demand.Real > 0;
            foreach (int terminal in ac.TerminalsAt[bus])
            {
                if (!isOut[terminal >> 1] && ac.Terminals[terminal].Far is int far && islands[far] == Dead)
                    (queue[count++], islands[far]) = (far, island);
            }
        }
        return (hasSupply, hasLoad);
    }

    /// <summary>Lets supply pass the way that each link can carry it, and the need for it the other way.</summary>
    private void ShareOverLinks()
    {
        for (int pass = 0; pass < Math.Min(grid.Links.Length, means.Count - 1); pass++)
        {
            foreach (Link link in grid.Links.Where((_, index) => !isOut[grid.Lines.Length + index]))
            {
                if (link.MaxMw > 0)
                    Pass(islands[link.From], islands[link.To]);
                if (link.MinMw < 0)
                    Pass(islands[link.To], islands[link.From]);
            }
        }

        void Pass(int from, int to)
        {
            means[to] = (means[to].HasSupply || means[from].HasSupply, means[to].HasLoad);
            means[from] = (means[from].HasSupply, means[from].HasLoad || means[to].HasLoad);
        }
    }
}
