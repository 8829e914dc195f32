namespace Reliability.Core.Estimation.Convolution;

/// <summary>The capacity outage probability and frequency table of the firm units.</summary>
internal sealed class OutageTable
{
    // Outages less likely than this are left out, which keeps the table of a large system short.
    private const double Impossible = 1e-150;

    private readonly CapacitySteps steps;

    // By steps out: the chance of at least so many; how often an hour that begins; and the expected steps beyond them.
    private readonly double[] atLeast;
    private readonly double[] entriesPerHour;
    private readonly double[] stepsBeyond;

    public OutageTable(CapacitySteps steps, IEnumerable<CapacityOutage[]> units)
    {
        this.steps = steps;
        CapacityOutage[][] all = [.. units];
        int length = all.Sum(unit => steps.Count(unit[^1].LostMw)) + 2;
        (atLeast, entriesPerHour) = (new double[length], new double[length]);
        atLeast[0] = 1;
        int reach = all.Aggregate(0, AddUnit);

        // Sums run from the far end, so that the smallest chances keep their digits.
        stepsBeyond = new double[reach + 2];
        for (int i = reach; i >= 0; i--)
        {
            stepsBeyond[i] = stepsBeyond[i + 1] + atLeast[i + 1];
            atLeast[i] += atLeast[i + 1];
            entriesPerHour[i] += entriesPerHour[i + 1];
        }
        (atLeast[0], entriesPerHour[0]) = (1, 0);
    }

    /// <summary>For a constant load: the chance of loss, the expected shed, and how often an hour a loss begins.</summary>
    public (double Probability, double ShedMw, double EntriesPerHour) Risk(double loadMw)
    {
        int i = Math.Min(steps.FewestToLose(loadMw), stepsBeyond.Length - 1);
        return (
            atLeast[i],
            atLeast[i] * steps.ShortfallMw(loadMw, i) + stepsBeyond[i] * steps.StepMw,
            entriesPerHour[i]
        );
    }

    /// <summary>Convolves in place, while the arrays still hold the chance and the net frequency of exactly so many steps.</summary>
    private int AddUnit(int reach, CapacityOutage[] outcomes)
    {
        double[] p = atLeast,
            f = entriesPerHour;
        int[] sizes = [.. outcomes.Select(outcome => steps.Count(outcome.LostMw))];
        for (int i = reach; i >= 0; i--)
        {
            (double chance, double rate, p[i], f[i]) = (p[i], f[i], 0, 0);
            for (int k = 0; k < sizes.Length; k++)
            {
                p[i + sizes[k]] += outcomes[k].Probability * chance;
                f[i + sizes[k]] += outcomes[k].Probability * rate + outcomes[k].NetRate * chance;
            }
        }
        for (reach += sizes[^1]; reach > 0 && p[reach] < Impossible; reach--)
            (p[reach], f[reach]) = (0, 0);
        return reach;
    }
}
