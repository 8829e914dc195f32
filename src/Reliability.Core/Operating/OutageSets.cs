namespace Reliability.Core.Operating;

/// <summary>All the sets of so many of some components, in a fixed order that can be entered anywhere.</summary>
/// <param name="chances">The chance that each is out, under 1.</param>
/// <param name="order">How many are out in each set.</param>
internal sealed class OutageSets(double[] chances, int order)
{
    private readonly double noneOut = chances.Aggregate(1.0, (product, chance) => product * (1 - chance));

    public double Count => Choose(chances.Length, order);

    /// <summary>The chance that exactly these are out.</summary>
    public double Probability(int[] set) =>
        set.Aggregate(noneOut, (product, component) => product * chances[component] / (1 - chances[component]));

    /// <summary>The sets from a given one on, each in rising order and in the same array.</summary>
    public IEnumerable<int[]> From(int first)
    {
        // In this order the number of a set is the sum of Choose(set[i], i + 1).
        int[] set = new int[order];
        double rest = first;
        for (int i = order - 1; i >= 0; i--)
        {
            set[i] = i;
            while (Choose(set[i] + 1, i + 1) <= rest)
                set[i]++;
            rest -= Choose(set[i], i + 1);
        }

        for (double left = Count - first; left > 0; left--)
        {
            yield return set;
            int at = 0;
            for (; at < order - 1 && set[at] + 1 == set[at + 1]; at++)
                set[at] = at;
            if (at < order)
                set[at]++;
        }
    }

    // Every partial product is a whole number, so this is exact where one made of logarithms is not.
    private static double Choose(int from, int some) =>
        some > from ? 0 : Enumerable.Range(1, some).Aggregate(1.0, (count, k) => count * (from - some + k) / k);
}
