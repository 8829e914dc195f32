namespace Reliability.Core.Operating;

/// <summary>Raises the regulating margin by moving output from units that lack headroom to units that have more than they can ramp through.</summary>
/// <remarks>
/// Each small move is from the dearest of the first kind to the cheapest of the second. It adds as much to the margin as to
/// what the receiver's trip would take, and changes no other trip, so it never raises the CGRR and the moves can be bisected.
/// </remarks>
internal static class Redispatch
{
    private const double NoMw = 1e-9;

    /// <summary>The first dispatch on the way with a CGRR within a limit, or else the last. Null if no move is possible.</summary>
    public static Schedule? Towards(double limit, Schedule start)
    {
        List<(int From, int To, double Mw)> moves = [.. Moves(start)];
        if (moves.Count == 0)
            return null;
        Schedule last = After(moves.Count);
        return
            last.Cgrr.Value <= limit
            && Bisection.First(1, moves.Count - 1, count => After(count).Cgrr.Value <= limit) is int enough
            ? After(enough)
            : last;

        Schedule After(int count)
        {
            double[] outputMw = [.. start.OutputMw];
            foreach ((int from, int to, double mw) in moves.Take(count))
                (outputMw[from], outputMw[to]) = (outputMw[from] - mw, outputMw[to] + mw);
            return start.At(outputMw);
        }
    }

    private static IEnumerable<(int From, int To, double Mw)> Moves(Schedule start)
    {
        (OperatingUnit[] units, double[] outputMw) = (start.Units, [.. start.OutputMw]);
        double capacityMw = units.Sum(unit => unit.MaxMw),
            stepMw = Math.Clamp(1, capacityMw / 1e5, capacityMw / 100);
        int[] givers = [.. Enumerable.Range(0, units.Length).Where(CanGive)],
            takers = [.. Enumerable.Range(0, units.Length).Where(CanTake)];
        while (givers.Any(CanGive) && takers.Any(CanTake))
        {
            (int from, int to) = (givers.Where(CanGive).MaxBy(Price), takers.Where(CanTake).MinBy(Price));
            double mw = Math.Min(stepMw, Math.Min(SpareMw(from), IdleMw(to)));
            (outputMw[from], outputMw[to]) = (outputMw[from] - mw, outputMw[to] + mw);
            yield return (from, to, mw);
        }

        // The headroom that a unit cannot ramp through; negative if it could ramp further than its headroom.
        double IdleMw(int i) => units[i].MaxMw - outputMw[i] - units[i].RampMwPerMinute * start.Rules.ResponseMinutes;

        double SpareMw(int i) => Math.Min(-IdleMw(i), outputMw[i] - units[i].MinMw);

        bool CanGive(int i) => SpareMw(i) > NoMw * stepMw;

        bool CanTake(int i) => IdleMw(i) > NoMw * stepMw;

        double Price(int i) => units[i].Cost!.IncrementalAt(outputMw[i]);
    }
}
