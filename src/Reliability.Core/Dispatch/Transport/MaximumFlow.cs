using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Transport;

/// <summary>
/// Carries power from the buses that have a surplus to those that lack it, by augmenting paths. It starts from the flow
/// that it last had, so a small change costs little. One thread's workspace.
/// </summary>
/// <remarks>
/// A bus is starved if no surplus can reach it. After <see cref="Balance"/>, the starved buses are the short side of
/// the minimum cut. Which of them is left with the deficit depends on the flow, but the total does not.
/// </remarks>
internal sealed class MaximumFlow(Arcs arcs, WorkMeter meter)
{
    /// <summary>Less than this is rounding.</summary>
    public const double NoiseMw = 1e-8;

    // By arc. An arc's flow is the negative of that of its reverse.
    private readonly double[] limitsMw = [.. arcs.LimitsMw];
    private readonly double[] flowsMw = new double[arcs.LimitsMw.Length];

    // By bus.
    private readonly Lanes importsMw = new(arcs.BusCount);
    private readonly Lanes surplusMw = new(arcs.BusCount);
    private readonly List<int> starved = [];

    // A search spreads from a bus in need. Each has a new number, with which it marks the buses that it reaches. A
    // starved bus has a mark above them all, so that every search passes it by.
    private const long StarvedMark = long.MaxValue;
    private readonly long[] marks = new long[arcs.BusCount];
    private readonly int[] reached = new int[arcs.BusCount];
    private readonly int[] arcTowardsNeed = new int[arcs.BusCount];
    private long search;

    public ReadOnlySpan<int> Starved => CollectionsMarshal.AsSpan(starved);

    public bool IsStarved(int bus) => marks[bus] == StarvedMark;

    /// <summary>Puts every circuit in service, with no flow.</summary>
    public void Reset()
    {
        arcs.LimitsMw.CopyTo(limitsMw, 0);
        Array.Clear(flowsMw);
        importsMw.Clear();
    }

    public void Switch(int circuit, bool isOut)
    {
        int forward = Arcs.Forward(circuit);
        SetLimit(forward, isOut ? 0 : arcs.LimitsMw[forward]);
        SetLimit(Arcs.Reverse(forward), isOut ? 0 : arcs.LimitsMw[Arcs.Reverse(forward)]);
    }

    /// <summary>Returns the least deficit that is left in all.</summary>
    /// <param name="ownMw">What each bus has to spare with no circuit, which is negative if it lacks power.</param>
    public double Balance(Lanes ownMw)
    {
        foreach (int bus in starved)
            marks[bus] = 0;
        starved.Clear();
        surplusMw.Set(1, ownMw, 1, importsMw);

        Span<Pack> packs = surplusMw.Packs;
        double deficitMw = 0;
        for (int pack = 0; pack < packs.Length; pack++)
        {
            foreach (int bus in new TrueLanes(pack, Vector256.LessThan(packs[pack], Vector256.Create(-NoiseMw))))
                deficitMw += Cover(bus);
        }

        meter.Add(TransportCost.OfBalance(packs.Length));
        return deficitMw;
    }

    /// <summary>After a <see cref="Balance"/>: takes up to so many MW from a bus, as far as no deficit grows.</summary>
    public double Take(int bus, double wantedMw)
    {
        if (IsStarved(bus))
            return 0;

        surplusMw[bus] -= wantedMw;
        double lackingMw = surplusMw[bus] < -NoiseMw ? Cover(bus) : 0;
        surplusMw[bus] += lackingMw;
        return Math.Max(0, wantedMw - lackingMw);
    }

    private void SetLimit(int arc, double limitMw)
    {
        limitsMw[arc] = limitMw;
        if (flowsMw[arc] > limitMw)
            Carry(arc, limitMw - flowsMw[arc]);
    }

    /// <summary>Brings a bus what it lacks from the nearest surpluses. Returns what it still lacks.</summary>
    private double Cover(int needy)
    {
        while (surplusMw[needy] < -NoiseMw)
        {
            if (IsStarved(needy))
                return -surplusMw[needy];
            SearchFrom(needy);
        }

        return 0;
    }

    /// <summary>
    /// Draws on one surplus after another, until the need is met or a path is full. If neither happens, all the buses
    /// that were reached are starved.
    /// </summary>
    private void SearchFrom(int needy)
    {
        marks[needy] = ++search;
        reached[0] = needy;
        int count = 1;
        for (int next = 0; next < count; next++)
        {
            int[] into = arcs.Into(reached[next]);
            meter.Add(TransportCost.OfSearchingBus(into.Length));
            foreach (int arc in into)
            {
                int bus = arcs.Tail(arc);
                if (marks[bus] >= search || RoomMw(arc) <= NoiseMw)
                    continue;

                marks[bus] = search;
                arcTowardsNeed[bus] = arc;
                reached[count++] = bus;
                if (surplusMw[bus] > NoiseMw && !TryEmpty(bus, needy))
                    return;
            }
        }

        foreach (int bus in reached.AsSpan(0, count))
        {
            marks[bus] = StarvedMark;
            starved.Add(bus);
        }
    }

    /// <summary>Sends a donor's surplus along its path. True if all of it went and the search can go on.</summary>
    private bool TryEmpty(int donor, int needy)
    {
        double mostMw = -surplusMw[needy];
        for (int bus = donor; bus != needy; bus = arcs.Head(arcTowardsNeed[bus]))
            mostMw = double.MinNative(mostMw, RoomMw(arcTowardsNeed[bus]));

        double sentMw = double.MinNative(mostMw, surplusMw[donor]);
        for (int bus = donor; bus != needy; bus = arcs.Head(arcTowardsNeed[bus]))
            Carry(arcTowardsNeed[bus], sentMw);
        surplusMw[donor] -= sentMw;
        surplusMw[needy] += sentMw;
        meter.Add(TransportCost.OfPath);
        return sentMw < mostMw - NoiseMw;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double RoomMw(int arc) => limitsMw[arc] - flowsMw[arc];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Carry(int arc, double mw)
    {
        flowsMw[arc] += mw;
        flowsMw[Arcs.Reverse(arc)] -= mw;
        importsMw[arcs.Head(arc)] += mw;
        importsMw[arcs.Tail(arc)] -= mw;
    }
}
