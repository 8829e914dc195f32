using Reliability.Core.Model;
using Reliability.Core.Work;

namespace Reliability.Core.Estimation.Convolution;

/// <summary>An amount of capacity out, with its probability. An array of them is a distribution.</summary>
/// <param name="LostMw">The capacity out.</param>
/// <param name="Probability">The share of the time.</param>
/// <param name="NetRate">
/// The probability times the difference between the rates of repair and of failure, per hour. Its sum over all the
/// states that lose load is the frequency of loss.
/// </param>
internal readonly record struct CapacityOutage(double LostMw, double Probability, double NetRate)
{
    // Outcomes that are no more likely than this are left out.
    private const double NegligibleProbability = 1e-30;

    // Amounts that agree to so many decimals of a MW are one outcome.
    private const int MwDecimals = 8;

    public static CapacityOutage[] Certain(double lostMw) => [new(lostMw, Probability: 1, NetRate: 0)];

    /// <summary>
    /// What a unit's random causes can take from it, from the least up, with each size as <paramref name="rounded"/>
    /// gives it.
    /// </summary>
    public static CapacityOutage[] OfUnit(Grid grid, int unit, Func<double, double> rounded)
    {
        CapacityOutage[] outcomes = Certain(0);
        foreach (Component cause in grid.CausesOfUnit[unit].Select(cause => grid.Components[cause]))
        {
            if (cause.Outage is null)
                continue;

            CapacityOutage up = new(LostMw: 0, 1 - cause.Unavailability, -cause.FailuresPerHour);
            CapacityOutage down = new(rounded(cause.LostMw), cause.Unavailability, cause.FailuresPerHour);

            // Of several causes at once, the largest counts.
            outcomes = Combine(outcomes, [up, down], Math.Max);
        }
        return outcomes;
    }

    /// <summary>What independent units can lose together, from the least up.</summary>
    public static CapacityOutage[] Sum(IEnumerable<CapacityOutage[]> units)
    {
        CapacityOutage[] total = Certain(0);
        foreach (CapacityOutage[] unit in units)
            total = Combine(total, unit, (totalMw, unitMw) => totalMw + unitMw);
        return total;
    }

    /// <summary>The distribution of what is lost when two independent distributions act together.</summary>
    private static CapacityOutage[] Combine(
        CapacityOutage[] first,
        CapacityOutage[] second,
        Func<double, double, double> lostTogetherMw
    )
    {
        Dictionary<double, CapacityOutage> byLostMw = [];
        foreach (CapacityOutage a in first)
        {
            Interruption.ThrowIfRequested();
            foreach (CapacityOutage b in second)
            {
                double lostMw = lostTogetherMw(a.LostMw, b.LostMw);
                double key = Math.Round(lostMw, MwDecimals);
                CapacityOutage soFar = byLostMw.GetValueOrDefault(key);
                double probability = soFar.Probability + a.Probability * b.Probability;
                double netRate = soFar.NetRate + a.Probability * b.NetRate + a.NetRate * b.Probability;
                byLostMw[key] = new CapacityOutage(lostMw, probability, netRate);
            }
        }

        IEnumerable<CapacityOutage> kept = byLostMw.Values.Where(outcome =>
            outcome.Probability > NegligibleProbability
        );
        return [.. kept.OrderBy(outcome => outcome.LostMw)];
    }
}
