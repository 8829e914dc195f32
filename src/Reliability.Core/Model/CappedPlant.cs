using System.Collections.Concurrent;
using Reliability.Core.Numerics;

namespace Reliability.Core.Model;

/// <summary>The most that a plant can give within its caps, and how much more each cap would allow for each unit more.</summary>
internal sealed record PlantOutput(double Mw, double[] MwPerCap);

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
    private readonly ConcurrentDictionary<double[], PlantOutput> known = new(
        EqualityComparer<double[]>.Create(
            (a, b) => a.AsSpan().SequenceEqual(b),
            mw => mw.Aggregate(0, HashCode.Combine)
        )
    );

    public int[] Units => units;

    public EmissionCap[] Caps => caps;

    /// <param name="lostMw">What each of the grid's units lacks.</param>
    public PlantOutput Output(double[] lostMw) =>
        known.GetOrAdd([.. units.Select((unit, i) => members[i].CapacityMw - lostMw[unit])], Solve);

    /// <summary>A unit that emits even at no output may be better off, so every choice of those is tried.</summary>
    private PlantOutput Solve(double[] availableMw)
    {
        int idlers = Enumerable
            .Range(0, members.Length)
            .Where(i => availableMw[i] > 0 && caps.Any(cap => Rate(i, cap, 0) > 0))
            .Sum(i => 1 << i);
        PlantOutput best = new(-1, []);
        for (int off = idlers; ; off = (off - 1) & idlers)
        {
            if (Solve(availableMw, off) is PlantOutput output && output.Mw > best.Mw + 1e-9)
                best = output;
            if (off == 0)
                return best;
        }
    }

    /// <summary>A variable for each straight piece of each running unit, and a row for each cap. Null if idling alone breaks a cap.</summary>
    private PlantOutput? Solve(double[] availableMw, int off)
    {
        int[] running = [.. Enumerable.Range(0, members.Length).Where(i => availableMw[i] > 0 && (off >> i & 1) == 0)];
        (int Member, double From, double To)[] pieces =
        [
            .. running.SelectMany(i =>
            {
                double[] ends =
                [
                    0,
                    .. members[i]
                        .Emissions.Select(point => point.Mw)
                        .Where(mw => mw > 0 && mw < availableMw[i])
                        .Distinct()
                        .Order(),
                    availableMw[i],
                ];
                return ends.Zip(ends[1..], (from, to) => (i, from, to));
            }),
        ];

        int count = Lanes.Padded(pieces.Length);
        (DualSimplex simplex, Lanes costs, double[] scales) = (
            new(count, caps.Length),
            new(count),
            new double[caps.Length]
        );
        for (int j = 0; j < pieces.Length; j++)
            (simplex.Upper[j], costs[j]) = (pieces[j].To - pieces[j].From, -1);
        foreach ((int c, EmissionCap cap) in caps.Index())
        {
            // Pollutants come in any unit, so each row is scaled to about MW.
            double[] slopes =
            [
                .. pieces.Select(piece =>
                    (Rate(piece.Member, cap, piece.To) - Rate(piece.Member, cap, piece.From)) / (piece.To - piece.From)
                ),
            ];
            scales[c] = slopes.DefaultIfEmpty().Max() is > 0 and double steepest ? 1 / steepest : 1;
            double room = cap.PerHour - running.Sum(i => Rate(i, cap, 0));
            if (room < 0)
                return null;
            Lanes row = simplex.NewRow();
            for (int j = 0; j < pieces.Length; j++)
                row[j] = slopes[j] * scales[c];
            simplex.AddRow(0, -1, room * scales[c]);
        }
        simplex.Minimise(costs);
        return simplex.Solve() == SimplexOutcome.Optimal
            ? new(
                simplex.Values.Slice(0, count).Sum(),
                [.. scales.Select((scale, c) => -simplex.ReducedCost(count + c) * scale)]
            )
            : throw new InvalidOperationException(
                $"The output of plant {caps[0].Plant} within its caps could not be found."
            );
    }

    /// <summary>What a running unit emits of a cap's pollutant.</summary>
    private double Rate(int member, EmissionCap cap, double mw)
    {
        EmissionPoint[] given =
        [
            .. members[member].Emissions.Where(point => point.Pollutant == cap.Pollutant).OrderBy(point => point.Mw),
        ];
        if (given.Length == 0)
            return 0;
        EmissionPoint[] points = given[0].Mw == 0 ? given : [new(cap.Pollutant, 0, 0), .. given];
        int next = Math.Clamp(points.Count(point => point.Mw < mw), 1, points.Length - 1);
        return double.Lerp(
            points[next - 1].PerHour,
            points[next].PerHour,
            (mw - points[next - 1].Mw) / (points[next].Mw - points[next - 1].Mw)
        );
    }
}
