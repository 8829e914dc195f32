using Reliability.Core.Work;

namespace Reliability.Core.Estimation.Convolution;

/// <summary>The capacity outage probability and frequency table of the firm units.</summary>
internal sealed class OutageTable
{
    // Outages less likely than this are left out, which keeps the table of a large system short.
    private const double NegligibleProbability = 1e-150;

    private readonly CapacitySteps steps;

    // By the number of steps out: the chance that at least so many are out, how often in an hour that begins, and the
    // expected number of steps that are out beyond them.
    private readonly double[] chanceOfAtLeast;
    private readonly double[] entriesPerHour;
    private readonly double[] stepsBeyond;

    /// <summary>Convolves the outages of independent units.</summary>
    /// <param name="steps">The step of the table.</param>
    /// <param name="units">Each unit's outcomes, from the least up.</param>
    public OutageTable(CapacitySteps steps, IEnumerable<CapacityOutage[]> units)
    {
        this.steps = steps;
        CapacityOutage[][] allUnits = [.. units];
        int stepsOfAllUnits = allUnits.Sum(outcomes => steps.StepsIn(outcomes[^1].LostMw));

        // First the chance and the net rate of exactly so many steps out. An empty entry follows the last.
        double[] chances = new double[stepsOfAllUnits + 2];
        double[] netRates = new double[chances.Length];
        chances[0] = 1;
        int mostOut = 0;
        foreach (CapacityOutage[] outcomes in allUnits)
            mostOut = AddUnit(chances, netRates, mostOut, outcomes);

        // Then their sums, in place. These run from the far end, so that the smallest chances keep their digits.
        chanceOfAtLeast = chances;
        entriesPerHour = netRates;
        stepsBeyond = new double[mostOut + 2];
        for (int i = mostOut; i >= 0; i--)
        {
            stepsBeyond[i] = stepsBeyond[i + 1] + chanceOfAtLeast[i + 1];
            chanceOfAtLeast[i] += chanceOfAtLeast[i + 1];
            entriesPerHour[i] += entriesPerHour[i + 1];
        }

        // At least no steps are always out, whatever rounding has done to the sums.
        chanceOfAtLeast[0] = 1;
        entriesPerHour[0] = 0;
    }

    /// <summary>
    /// For a constant load: the chance of loss, the expected shed, and how often in an hour a loss begins.
    /// </summary>
    public (double Probability, double ShedMw, double EntriesPerHour) Risk(double loadMw)
    {
        int stepsOut = Math.Min(steps.FewestToLose(loadMw), stepsBeyond.Length - 1);
        double chance = chanceOfAtLeast[stepsOut];
        double shedMw = chance * steps.ShortfallMw(loadMw, stepsOut) + stepsBeyond[stepsOut] * steps.StepMw;
        return (chance, shedMw, entriesPerHour[stepsOut]);
    }

    /// <summary>
    /// Convolves one more unit into the chances and net rates, which end at <paramref name="mostOut"/> steps.
    /// </summary>
    /// <returns>Where they end now.</returns>
    private int AddUnit(double[] chances, double[] netRates, int mostOut, CapacityOutage[] outcomes)
    {
        Interruption.ThrowIfRequested();
        int[] stepsLost = [.. outcomes.Select(outcome => steps.StepsIn(outcome.LostMw))];

        // Each entry is spread over itself and later ones, so going backward reads it before anything is added to it.
        for (int i = mostOut; i >= 0; i--)
        {
            double chance = chances[i];
            double netRate = netRates[i];
            chances[i] = 0;
            netRates[i] = 0;
            for (int k = 0; k < stepsLost.Length; k++)
            {
                chances[i + stepsLost[k]] += outcomes[k].Probability * chance;
                netRates[i + stepsLost[k]] += outcomes[k].Probability * netRate + outcomes[k].NetRate * chance;
            }
        }

        int last = mostOut + stepsLost[^1];
        while (last > 0 && chances[last] < NegligibleProbability)
        {
            chances[last] = 0;
            netRates[last] = 0;
            last--;
        }
        return last;
    }
}
