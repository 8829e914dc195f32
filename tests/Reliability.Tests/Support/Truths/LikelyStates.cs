namespace Reliability.Tests.Support.Truths;

/// <summary>Every state whose chance is at least some floor, and the exact sum of all the others.</summary>
internal sealed class LikelyStates
{
    private readonly OutageGroup[] groups;
    private readonly double leastChance;

    // For each group, the mean rate at which any later group moves.
    private readonly double[] laterExitRates;

    public LikelyStates(OutageGroup[] groups, double leastChance)
    {
        this.groups = groups;
        this.leastChance = leastChance;
        laterExitRates = [.. groups.Select((_, group) => groups[(group + 1)..].Sum(later => later.MeanExitRate))];
        Extend(new int[groups.Length], group: 0, chance: 1, exitRate: 0);
    }

    /// <summary>A state is a level of each group.</summary>
    public List<(int[] Levels, double Chance)> Listed { get; } = [];

    public double UnlistedChance { get; private set; }

    /// <summary>How often an unlisted state is left, which is also how often one is entered.</summary>
    public double UnlistedMovesPerHour { get; private set; }

    public int[] DownIn(int[] levels) => [.. groups.SelectMany((group, index) => group.Levels[levels[index]].Down)];

    private void Extend(int[] levels, int group, double chance, double exitRate)
    {
        if (group == groups.Length)
        {
            Listed.Add(([.. levels], chance));
            return;
        }

        for (int level = 0; level < groups[group].Levels.Length; level++)
        {
            levels[group] = level;
            double nextChance = chance * groups[group].Levels[level].Chance;
            double nextExitRate = exitRate + groups[group].ExitRates[level];
            if (nextChance >= leastChance)
            {
                Extend(levels, group + 1, nextChance, nextExitRate);
            }
            else
            {
                UnlistedChance += nextChance;
                UnlistedMovesPerHour += nextChance * (nextExitRate + laterExitRates[group]);
            }
        }
    }
}
