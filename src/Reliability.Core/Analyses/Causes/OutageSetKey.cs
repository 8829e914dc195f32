using Reliability.Core.Model;

namespace Reliability.Core.Analyses.Causes;

/// <summary>A few components as one number.</summary>
internal static class OutageSetKey
{
    /// <summary>Stands for all the sets that are too large for a number, which are too many and too rare to list.</summary>
    public const long TooLarge = -1;

    public static long Of(Grid grid, IEnumerable<int> components)
    {
        Int128 number = 0;
        foreach ((int count, int component) in components.Order().Index())
        {
            number = number * (grid.Components.Length + 1) + component + 1;
            if (count == 5 || number > long.MaxValue)
                return TooLarge;
        }
        return (long)number;
    }

    public static IEnumerable<int> Members(Grid grid, long number)
    {
        for (; number > 0; number /= grid.Components.Length + 1)
            yield return (int)(number % (grid.Components.Length + 1)) - 1;
    }
}
