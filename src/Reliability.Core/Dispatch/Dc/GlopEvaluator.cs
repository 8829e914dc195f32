using Reliability.Core.Model;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// The DC network with no shortcut: every state goes to GLOP. It is the fast evaluator's fallback and its oracle.
/// </summary>
internal class GlopEvaluator(Grid grid) : StateEvaluator(grid)
{
    // The last problem, which a split has to solve again.
    private int solvedHour;
    private Offer[] solvedOffers = [];
    private bool withShifts;

    public override bool ProvesAdequate(int firstHour, int lastHour) => false;

    public override double Shed(int hour) => SolveByGlop(hour, []);

    public override double Dispatch(int hour, Span<Offer> offers) => SolveByGlop(hour, offers);

    public override ReadOnlySpan<BusShed> Split()
    {
        using GlopProblem problem = NewProblem();
        problem.LeastShedMw();
        problem.LeastOutputsMw();
        ClearSplit();
        foreach ((int bus, double mw) in problem.Split())
            AddToSplit(bus, mw);
        return CurrentSplit;
    }

    protected double SolveByGlop(int hour, Span<Offer> offers)
    {
        solvedHour = hour;
        solvedOffers = offers.ToArray();
        withShifts = true;
        if (TrySolve(offers) is double shedMw)
            return shedMw;

        // Only a phase shifter can overload a line with no load served. An operator would take its shift off.
        withShifts = false;
        NeutralShiftStates++;
        return TrySolve(offers) ?? throw GlopProblem.NoDispatchFound();
    }

    /// <summary>The least shed, or null if no dispatch keeps the ratings.</summary>
    private double? TrySolve(Span<Offer> offers)
    {
        using GlopProblem problem = NewProblem();
        double? shedMw = problem.LeastShedMw();
        if (shedMw is null)
            return null;

        if (Prices is not null)
            problem.WritePrices(Prices);
        double[] outputsMw = problem.LeastOutputsMw();
        for (int i = 0; i < offers.Length; i++)
            offers[i].Mw = outputsMw[i];
        return shedMw;
    }

    private GlopProblem NewProblem()
    {
        Interruption.ThrowIfRequested();
        Meter.Add(DispatchCost.OfGlopProblem(State.Grid.Buses.Length, State.Grid.Lines.Length));
        return new(State, solvedHour, withShifts, solvedOffers);
    }
}
