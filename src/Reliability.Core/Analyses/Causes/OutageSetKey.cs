using Reliability.Core.Model;

namespace Reliability.Core.Analyses.Causes;

/// <summary>A few components as one number, in which each is a digit.</summary>
internal static class OutageSetKey
{
    /// <summary>
    /// Stands for all the sets that are too large for a number, which are too many and too rare to list.
    /// </summary>
    public const long TooLarge = -1;

    private const int MostMembers = 5;

    public static long Of(Grid grid, IReadOnlyCollection<int> components)
    {
        if (components.Count > MostMembers)
            return TooLarge;
        Int128 key = 0;
        foreach (int component in components.Order())
        {
            key = key * Radix(grid) + component + 1;
            if (key > long.MaxValue)
                return TooLarge;
        }
        return (long)key;
    }

    /// <summary>The members of a set, from the last component to the first.</summary>
    public static IEnumerable<int> Members(Grid grid, long key)
    {
        while (key > 0)
        {
            yield return (int)(key % Radix(grid)) - 1;
            key /= Radix(grid);
        }
    }

    private static int Radix(Grid grid) => grid.Components.Length + 1;
}
