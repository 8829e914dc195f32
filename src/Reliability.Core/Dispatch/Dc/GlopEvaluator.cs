using Reliability.Core.Model;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>The DC network with no shortcut: every state goes to GLOP. It is the fast evaluator's fallback and its oracle.</summary>
internal class GlopEvaluator(Grid grid) : StateEvaluator(grid)
{
    private (int Hour, bool WithShifts, Offer[] Offers) last;

    public override bool ProvesAdequate(int firstHour, int lastHour) => false;

    public override double Shed(int hour) => SolveByGlop(hour, []);

    public override double Dispatch(int hour, Span<Offer> offers) => SolveByGlop(hour, offers);

    public override ReadOnlySpan<BusShed> Split()
    {
        using GlopProblem problem = NewProblem();
        problem.LeastShed();
        problem.LeastOutputs();
        ClearSplit();
        foreach ((int bus, double mw) in problem.Split())
            AddToSplit(bus, mw);
        return CurrentSplit;
    }

    protected double SolveByGlop(int hour, Span<Offer> offers)
    {
        last = (hour, true, offers.ToArray());
        if (TrySolve(offers) is double shed)
            return shed;

        // Only a phase shifter can overload a line with no load served. An operator would take its shift off.
        last.WithShifts = false;
        NeutralShiftStates++;
        return TrySolve(offers)
            ?? throw new InvalidOperationException("GLOP found no dispatch, although shedding all load is one.");
    }

    private double? TrySolve(Span<Offer> offers)
    {
        using GlopProblem problem = NewProblem();
        double? shedMw = problem.LeastShed();
        if (shedMw is not null && Prices is not null)
            problem.Fill(Prices);
        foreach ((int i, double mw) in shedMw is null ? [] : problem.LeastOutputs().Index())
            offers[i].Mw = mw;
        return shedMw;
    }

    private GlopProblem NewProblem()
    {
        Meter.Add(30_000L * (State.Grid.Buses.Length + State.Grid.Lines.Length));
        return new(State, last.Hour, last.WithShifts, last.Offers);
    }
}
