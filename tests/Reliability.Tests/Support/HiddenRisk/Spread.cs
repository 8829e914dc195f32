using MathNet.Numerics.Distributions;

namespace Reliability.Tests.Support.HiddenRisk;

/// <summary>
/// Amounts of load or of supply, with their chances. It serves to size a system, and never to judge a run.
/// </summary>
internal sealed class Spread(IEnumerable<(double Mw, double Chance)> outcomes)
{
    private readonly (double Mw, double Chance)[] outcomes =
    [
        .. outcomes.GroupBy(outcome => outcome.Mw).Select(same => (same.Key, same.Sum(outcome => outcome.Chance))),
    ];

    public double HighestMw => outcomes.Max(outcome => outcome.Mw);

    /// <summary>What some like components supply, as a function of how many of them are in service.</summary>
    public static Spread Of(int count, double unavailability, Func<int, double> supplyMw) =>
        new(
            Enumerable
                .Range(0, count + 1)
                .Select(down => (supplyMw(count - down), Binomial.PMF(unavailability, count, down)))
        );

    /// <summary>Where a rising function reaches a target, or the nearer end of the range if it does not.</summary>
    public static double Solve(Func<double, double> rising, double target, double least, double most)
    {
        while (most > 1.002 * least)
        {
            double middle = Math.Sqrt(least * most);
            if (rising(middle) < target)
                least = middle;
            else
                most = middle;
        }
        return Dice.Rounded(least);
    }

    public Spread Plus(Spread other) =>
        new(
            from mine in outcomes
            from theirs in other.outcomes
            select (mine.Mw + theirs.Mw, mine.Chance * theirs.Chance)
        );

    /// <summary>The mean MW by which this load exceeds an independent supply, times a factor.</summary>
    public double MeanExcessMw(Spread supply, double factor = 1) =>
        outcomes.Sum(load =>
            supply.outcomes.Sum(given => load.Chance * given.Chance * Math.Max(0, load.Mw - factor * given.Mw))
        );
}
