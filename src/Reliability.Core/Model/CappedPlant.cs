using System.Collections.Concurrent;
using Reliability.Core.Numerics;

namespace Reliability.Core.Model;

/// <summary>A plant under emission caps. Safe for many threads.</summary>
/// <remarks>
/// Its units stand at one bus and can run anywhere below their best output, so to the network the caps are just a
/// lower capacity, which depends on the units in service. Every proof of the evaluators then holds as it is.
/// </remarks>
/// <param name="units">The grid's units that belong to it.</param>
/// <param name="members">Those units' data.</param>
/// <param name="caps">Its caps.</param>
internal sealed class CappedPlant(int[] units, Generator[] members, EmissionCap[] caps)
{
    // One choice of running units replaces another only if it gives more by this much.
    private const double LeastGainMw = 1e-9;

    private readonly PlantProgram program = new(members, caps);
    private readonly ConcurrentDictionary<double[], PlantOutput> byAvailableMw = new(ArrayComparer<double>.Instance);

    public int[] Units => units;

    public EmissionCap[] Caps => caps;

    /// <summary>The most that the plant can give with some of its capacity out.</summary>
    /// <param name="lostMw">What each of the grid's units lacks.</param>
    public PlantOutput Output(double[] lostMw)
    {
        double[] availableMw = [.. units.Select((unit, member) => members[member].CapacityMw - lostMw[unit])];
        return byAvailableMw.GetOrAdd(availableMw, BestOutput);
    }

    /// <summary>
    /// It may pay to stop a unit that emits even at no output, so every choice of those units is tried.
    /// </summary>
    private PlantOutput BestOutput(double[] availableMw)
    {
        int[] inService = [.. Enumerable.Range(0, members.Length).Where(member => availableMw[member] > 0)];
        int idleEmitters = inService.Where(program.EmitsWhenIdle).Sum(BitOf);

        // With all of those stopped no cap is broken, so some choice always replaces this one.
        PlantOutput best = new(Mw: -1, MwPerCap: []);
        foreach (int stopped in SubsetsOf(idleEmitters))
        {
            int[] running = [.. inService.Where(member => (stopped & BitOf(member)) == 0)];
            PlantOutput? output = program.Maximise(running, availableMw);
            if (output is not null && output.Mw > best.Mw + LeastGainMw)
                best = output;
        }
        return best;
    }

    private static int BitOf(int member) => 1 << member;

    /// <summary>Every subset of some bits, from all of them down to none.</summary>
    private static IEnumerable<int> SubsetsOf(int bits)
    {
        for (int subset = bits; subset != 0; subset = (subset - 1) & bits)
            yield return subset;
        yield return 0;
    }
}
