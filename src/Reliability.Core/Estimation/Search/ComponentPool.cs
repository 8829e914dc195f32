namespace Reliability.Core.Estimation.Search;

/// <summary>Components that are alike in effect and unavailability, so that only the number out matters.</summary>
internal sealed class ComponentPool
{
    public ComponentPool(int[] members, double unavailability)
    {
        Members = members;
        Unavailability = unavailability;
        LogProbabilities = [.. Enumerable.Range(0, members.Length + 1).Select(LogProbability)];
    }

    public int[] Members { get; }

    public double Unavailability { get; }

    /// <summary>The logarithm of the binomial probability of each number out, from none to all.</summary>
    public double[] LogProbabilities { get; }

    /// <summary>The logarithm of the number of ways in which so many members can be out.</summary>
    public double LogCombinations(int down)
    {
        int factors = Math.Min(down, Members.Length - down);
        return Enumerable.Range(0, factors).Sum(k => Math.Log((Members.Length - k) / (k + 1.0)));
    }

    private double LogProbability(int down)
    {
        int up = Members.Length - down;
        return LogCombinations(down) + down * Math.Log(Unavailability) + up * Math.Log(1 - Unavailability);
    }
}
