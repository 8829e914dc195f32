using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// Moves a solved <see cref="LeastShed"/> to the optimum in which each offer in turn injects the least.
/// </summary>
internal sealed class OfferTurns(DispatchLayout layout, LeastShed problem)
{
    private const double NegligibleOutputMw = 1e-9;

    private readonly DualSimplex simplex = problem.Simplex;
    private readonly Lanes costs = new(layout.Count);

    /// <summary>
    /// One objective for all the offers mostly gives the answer. An offer then needs its own only if it is not at its
    /// least, and the duals of that one settle most of the rest.
    /// </summary>
    public bool TryMinimise(Span<Offer> offers)
    {
        costs.Clear();

        // The earlier an offer's turn, the more its output costs.
        for (int turn = 0; turn < offers.Length; turn++)
            costs[layout.FirstResource + offers[turn].Resource] = 2 - (double)turn / offers.Length;
        if (!problem.TryAlsoMinimise(costs))
            return false;

        foreach (ref Offer offer in offers)
        {
            int variable = layout.FirstResource + offer.Resource;
            bool mayBeLess = simplex.Values[variable] > simplex.Lower[variable] + NegligibleOutputMw;
            if (mayBeLess && !TrySettle(variable))
                return false;
            offer.Mw = simplex.Values[variable];
            simplex.SetBounds(variable, offer.Mw, offer.Mw);
        }

        // The common objective binds nothing that follows.
        simplex.DropObjective();
        return true;
    }

    private bool TrySettle(int variable)
    {
        costs.Clear();
        costs[variable] = 1;
        if (!problem.TryMinimise(costs))
            return false;
        simplex.KeepToOptima();
        return true;
    }
}
