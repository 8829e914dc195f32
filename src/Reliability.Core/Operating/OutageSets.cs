namespace Reliability.Core.Operating;

/// <summary>All the ways in which so many of some components can be out at once, in a fixed sequence.</summary>
/// <remarks>
/// A set lists its components in rising order. Its number in the sequence is the sum of Choose(set[i], i + 1), so the
/// sequence can be entered anywhere.
/// </remarks>
/// <param name="chances">The chance that each component is out, which is under 1.</param>
/// <param name="order">How many are out in each set.</param>
internal sealed class OutageSets(double[] chances, int order)
{
    private readonly double chanceOfNoneOut = chances.Aggregate(1.0, (product, chance) => product * (1 - chance));

    public double Count => Choose(chances.Length, order);

    /// <summary>The chance that exactly these are out.</summary>
    public double Probability(int[] set)
    {
        double probability = chanceOfNoneOut;
        foreach (int component in set)
            probability = probability * chances[component] / (1 - chances[component]);
        return probability;
    }

    /// <summary>The sets from a given number on. Each overwrites the one before it, in the same array.</summary>
    public IEnumerable<int[]> From(int first)
    {
        int[] set = At(first);
        for (double left = Count - first; left > 0; left--)
        {
            yield return set;
            Advance(set);
        }
    }

    /// <summary>The set with this number.</summary>
    public int[] At(int number)
    {
        int[] set = new int[order];
        double rest = number;
        for (int i = order - 1; i >= 0; i--)
        {
            set[i] = i;
            while (Choose(set[i] + 1, i + 1) <= rest)
                set[i]++;
            rest -= Choose(set[i], i + 1);
        }
        return set;
    }

    /// <summary>Raises the first member that has room above it, and puts those before it back at the start.</summary>
    private void Advance(int[] set)
    {
        int place = 0;
        while (place < order - 1 && set[place] + 1 == set[place + 1])
        {
            set[place] = place;
            place++;
        }
        if (place < order)
            set[place]++;
    }

    // Every partial product is a whole number, so this is exact where one made of logarithms is not.
    private static double Choose(int from, int chosen)
    {
        if (chosen > from)
            return 0;
        double count = 1;
        for (int k = 1; k <= chosen; k++)
            count = count * (from - chosen + k) / k;
        return count;
    }
}
