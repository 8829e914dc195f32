using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// The flows of all that follows each series, summed once. An hour's flows are then a few vector sums. Safe for many
/// threads.
/// </summary>
internal sealed class SeriesFlows
{
    private readonly Term[] terms;
    private readonly Lanes[] flowsOfTerms;

    private SeriesFlows(Grid grid, FlowFactors factors, IGrouping<Term, (int Bus, double Mw)>[] groups)
    {
        terms = [.. groups.Select(group => group.Key)];
        flowsOfTerms = [.. groups.Select(FlowsOf)];

        Lanes FlowsOf(IEnumerable<(int Bus, double Mw)> sites)
        {
            double[] injectionsMw = new double[grid.Buses.Length];
            foreach ((int bus, double mw) in sites)
                injectionsMw[bus] += mw;
            Lanes flowsMw = factors.NewFlows();
            factors.Solve(injectionsMw, flowsMw);
            return flowsMw;
        }
    }

    /// <summary>
    /// All that follows one series in one way: as a load while the series is positive, or as a supply.
    /// </summary>
    private readonly record struct Term(int Series, bool IsLoad);

    public int Count => terms.Length;

    /// <summary>Null if the series are so many that two power flows cost less than their sums.</summary>
    public static SeriesFlows? IfCheaper(Grid grid, FlowFactors factors)
    {
        var demands = grid.PeakLoadMw.Select(
            (mw, bus) => (Term: new Term(grid.LoadSeries[bus], IsLoad: mw > 0), Bus: bus, Mw: Math.Abs(mw))
        );
        var supplies = grid
            .Units.Where(unit => !unit.IsFirm)
            .Select(unit => (Term: new Term(unit.Series, IsLoad: false), unit.Bus, Mw: unit.CapacityMw));
        IGrouping<Term, (int Bus, double Mw)>[] groups =
        [
            .. demands
                .Concat(supplies)
                .Where(site => site.Mw > 0)
                .GroupBy(site => site.Term, site => (site.Bus, site.Mw)),
        ];
        bool isCheaper = DispatchCost.OfColumns(groups.Length, factors.LinePassWork) < 2 * factors.SolveWork;
        return isCheaper ? new(grid, factors, groups) : null;
    }

    /// <summary>Writes the flows if all of an hour's variable supply, or all of its load, were injected.</summary>
    public void Write(WeatherSeries weather, int hour, Lanes ofSupplyMw, Lanes ofLoadMw)
    {
        Span<double> sizes = stackalloc double[terms.Length];
        Span<int> supplies = stackalloc int[terms.Length];
        Span<int> loads = stackalloc int[terms.Length];
        int supplyCount = 0;
        int loadCount = 0;
        for (int term = 0; term < terms.Length; term++)
        {
            // A negative value turns a load into a supply, and a negative demand into a load.
            double value = weather.Series[terms[term].Series][hour];
            sizes[term] = Math.Abs(value);
            if (value == 0)
                continue;
            if (terms[term].IsLoad == (value > 0))
                loads[loadCount++] = term;
            else
                supplies[supplyCount++] = term;
        }

        ofSupplyMw.Clear();
        ofSupplyMw.Add(supplies[..supplyCount], sizes, flowsOfTerms);
        ofLoadMw.Clear();
        ofLoadMw.Add(loads[..loadCount], sizes, flowsOfTerms);
    }
}
