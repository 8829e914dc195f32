using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Transport;

/// <summary>
/// Splits a shed among the buses of a <see cref="MaximumFlow"/>, as <see cref="StateEvaluator.Split"/> says.
/// </summary>
/// <remarks>
/// The priorities are served one after another, from the highest. Within one, all the open buses shed the same share.
/// While that leaves a deficit, the cut says how far the share must rise. Once it leaves none, the buses behind the
/// last cut are settled, and the others go on from a share of 0.
/// </remarks>
internal sealed class EvenSplit(SystemState state)
{
    private readonly int[][] highestFirst = [.. PriorityLevels.LowestFirst(state.Grid).Reverse()];

    // By bus. Only a bus behind the minimum cut has load here, since no other can shed.
    private readonly double[] loadsMw = new double[state.Grid.Buses.Length];
    private readonly Lanes ownMw = new(state.Grid.Buses.Length);

    private readonly List<int> open = [];
    private readonly List<int> behindCut = [];

    /// <summary>Each bus's part of the last split.</summary>
    public double[] ShedMw { get; } = new double[state.Grid.Buses.Length];

    /// <param name="flow">A flow to work with.</param>
    /// <param name="withNoShedMw">What each bus has to spare if it sheds nothing.</param>
    /// <param name="hour">The hour.</param>
    public void Split(MaximumFlow flow, Lanes withNoShedMw, int hour)
    {
        ownMw.Set(withNoShedMw);
        Array.Clear(ShedMw);
        Array.Clear(loadsMw);
        flow.Balance(ownMw);
        foreach (int bus in flow.Starved)
        {
            loadsMw[bus] = Math.Max(0, state.DemandMw(bus, hour));
            Shed(bus, share: 1);
        }

        foreach (int[] priority in highestFirst)
        {
            foreach (int bus in priority)
            {
                if (loadsMw[bus] > 0)
                    open.Add(bus);
            }

            while (open.Count > 0)
                SettleWorstBuses(flow);
        }
    }

    private void SettleWorstBuses(MaximumFlow flow)
    {
        behindCut.Clear();
        behindCut.AddRange(open);
        double share = 0;
        while (true)
        {
            foreach (int bus in open)
                Shed(bus, share);
            double deficitMw = flow.Balance(ownMw);
            double starvedLoadMw = StarvedLoadMw(flow);
            if (deficitMw == 0 || starvedLoadMw == 0 || share == 1)
                break;

            behindCut.RemoveAll(bus => !flow.IsStarved(bus));
            share = Math.Min(1, share + deficitMw / starvedLoadMw);
        }

        open.RemoveAll(behindCut.Contains);
    }

    /// <summary>The cut only shrinks as the share rises, so any other bus is starved by rounding alone.</summary>
    private double StarvedLoadMw(MaximumFlow flow)
    {
        double loadMw = 0;
        foreach (int bus in behindCut)
            loadMw += flow.IsStarved(bus) ? loadsMw[bus] : 0;
        return loadMw;
    }

    private void Shed(int bus, double share)
    {
        double shedMw = share * loadsMw[bus];
        ownMw[bus] += shedMw - ShedMw[bus];
        ShedMw[bus] = shedMw;
    }
}
