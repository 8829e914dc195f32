using Reliability.Core.Work;

namespace Reliability.Core.Operating;

/// <summary>
/// Raises the regulating margin by moving output from units that lack headroom to units that have more headroom than
/// they can ramp through.
/// </summary>
/// <remarks>
/// Each small move is from the dearest unit of the first kind to the cheapest of the second. It adds as much to the
/// margin as to what the receiver's trip would take, and changes no other trip. So it never raises the CGRR, and the
/// number of moves can be found by bisection.
/// </remarks>
internal static class Redispatch
{
    // A move is of 1 MW, unless that would cut the committed capacity into fewer or more steps than these.
    private const double UsualStepMw = 1;
    private const double FewestSteps = 100;
    private const double MostSteps = 1e5;

    private const double NegligibleShareOfStep = 1e-9;

    /// <summary>
    /// The first dispatch on the way whose CGRR is within a limit, or else the last. Null if no move is possible.
    /// </summary>
    public static UnitSchedule? Towards(double cgrrLimit, UnitSchedule start)
    {
        List<Move> moves = [.. Moves(start)];
        if (moves.Count == 0)
            return null;

        UnitSchedule last = After(moves.Count);
        if (!last.IsWithin(cgrrLimit))
            return last;
        int? fewestMoves = Bisection.First(1, moves.Count - 1, count => After(count).IsWithin(cgrrLimit));
        return fewestMoves is null ? last : After(fewestMoves.Value);

        UnitSchedule After(int count)
        {
            double[] outputMw = [.. start.OutputMw];
            foreach (Move move in moves.Take(count))
                move.ApplyTo(outputMw);
            return start.WithOutputs(outputMw);
        }
    }

    private static IEnumerable<Move> Moves(UnitSchedule start)
    {
        OperatingUnit[] units = start.Units;
        double[] outputMw = [.. start.OutputMw];
        double stepMw = Math.Clamp(UsualStepMw, start.CapacityMw / MostSteps, start.CapacityMw / FewestSteps);
        double negligibleMw = NegligibleShareOfStep * stepMw;

        int[] givers = [.. Enumerable.Range(0, units.Length).Where(CanGive)];
        int[] receivers = [.. Enumerable.Range(0, units.Length).Where(CanReceive)];
        while (givers.Any(CanGive) && receivers.Any(CanReceive))
        {
            Interruption.ThrowIfRequested();
            int giver = givers.Where(CanGive).MaxBy(IncrementalCost);
            int receiver = receivers.Where(CanReceive).MinBy(IncrementalCost);
            double possibleMw = Math.Min(GivableMw(giver), IdleHeadroomMw(receiver));
            Move move = new(giver, receiver, Math.Min(stepMw, possibleMw));
            move.ApplyTo(outputMw);
            yield return move;
        }

        // The headroom that a unit cannot ramp through. It is negative if the unit could ramp beyond its headroom.
        double IdleHeadroomMw(int unit) =>
            units[unit].MaxMw - outputMw[unit] - units[unit].RampMwPerMinute * start.Rules.ResponseMinutes;

        double GivableMw(int unit) => Math.Min(-IdleHeadroomMw(unit), outputMw[unit] - units[unit].MinMw);

        bool CanGive(int unit) => GivableMw(unit) > negligibleMw;

        bool CanReceive(int unit) => IdleHeadroomMw(unit) > negligibleMw;

        double IncrementalCost(int unit) => units[unit].Cost!.IncrementalAt(outputMw[unit]);
    }

    private readonly record struct Move(int Giver, int Receiver, double Mw)
    {
        public void ApplyTo(double[] outputMw)
        {
            outputMw[Giver] -= Mw;
            outputMw[Receiver] += Mw;
        }
    }
}
