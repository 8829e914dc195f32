using Reliability.Core.Model;

namespace Reliability.Tests.Support.Truths;

/// <summary>
/// Some components, with their states merged into levels wherever no dispatch could tell those states apart. Twelve
/// identical units at a bus have 4,096 states, and 13 levels with binomial chances.
/// </summary>
/// <remarks>
/// A level's chance is the sum over its states, and so is the frequency of moves from one level to another. So merging
/// changes no index, LOLF included, even if the components' rates differ.
/// </remarks>
internal sealed class OutageGroup
{
    // By the level that is left and the level that is entered.
    private readonly double[,] movesPerHour;

    private OutageGroup(Level[] levels, double[,] movesPerHour)
    {
        Levels = levels;
        this.movesPerHour = movesPerHour;
        IEnumerable<int> everyLevel = Enumerable.Range(0, levels.Length);
        ExitRates = [.. everyLevel.Select(from => everyLevel.Sum(to => Rate(from, to)))];
        MeanExitRate = everyLevel.Sum(level => levels[level].Chance * ExitRates[level]);
    }

    /// <param name="Down">The components that are down in one of the level's states, which stands for all.</param>
    /// <param name="Chance">The share of the time spent in the level.</param>
    public sealed record Level(int[] Down, double Chance);

    /// <summary>The group of no components.</summary>
    public static OutageGroup Empty { get; } = new([new([], 1)], new double[1, 1]);

    public Level[] Levels { get; }

    /// <summary>The rate, per hour, at which each level is left.</summary>
    public double[] ExitRates { get; }

    public double MeanExitRate { get; }

    public static OutageGroup Of(Grid grid, int component)
    {
        if (grid.Components[component].Outage is not OutageModel outage)
            return Empty;

        double cycleHours = outage.MttfHours + outage.MttrHours;
        Level[] levels = [new([], outage.MttfHours / cycleHours), new([component], outage.MttrHours / cycleHours)];
        double[,] movesPerHour = new double[2, 2];
        movesPerHour[0, 1] = 1 / cycleHours;
        movesPerHour[1, 0] = 1 / cycleHours;
        return new(levels, movesPerHour);
    }

    /// <summary>Joins groups into one, which has a level for each effect.</summary>
    /// <param name="groups">They share no component.</param>
    /// <param name="effectOf">
    /// What it does to the system that some components are down. The effect of two groups together must follow from the
    /// effect of each.
    /// </param>
    public static OutageGroup Join<TEffect>(IEnumerable<OutageGroup> groups, Func<int[], TEffect> effectOf)
        where TEffect : notnull => groups.Aggregate(Empty, (joined, group) => joined.With(group, effectOf));

    /// <summary>The rate, per hour in one level, of moves to another.</summary>
    public double Rate(int from, int to) => from == to ? 0 : movesPerHour[from, to] / Levels[from].Chance;

    private OutageGroup With<TEffect>(OutageGroup other, Func<int[], TEffect> effectOf)
        where TEffect : notnull
    {
        OrderedDictionary<TEffect, Level> levels = [];
        int[,] levelOfPair = new int[Levels.Length, other.Levels.Length];
        foreach ((int mine, int theirs) in PairsWith(other))
        {
            int[] down = [.. Levels[mine].Down, .. other.Levels[theirs].Down];
            TEffect effect = effectOf(down);
            Level level = levels.GetValueOrDefault(effect) ?? new(down, Chance: 0);
            levels[effect] = level with { Chance = level.Chance + Levels[mine].Chance * other.Levels[theirs].Chance };
            levelOfPair[mine, theirs] = levels.IndexOf(effect);
        }

        double[,] moves = new double[levels.Count, levels.Count];
        foreach ((int mine, int theirs) in PairsWith(other))
        {
            int from = levelOfPair[mine, theirs];
            for (int next = 0; next < Levels.Length; next++)
                moves[from, levelOfPair[next, theirs]] += movesPerHour[mine, next] * other.Levels[theirs].Chance;
            for (int next = 0; next < other.Levels.Length; next++)
                moves[from, levelOfPair[mine, next]] += other.movesPerHour[theirs, next] * Levels[mine].Chance;
        }
        return new([.. levels.Values], moves);
    }

    private IEnumerable<(int Mine, int Theirs)> PairsWith(OutageGroup other) =>
        from mine in Enumerable.Range(0, Levels.Length)
        from theirs in Enumerable.Range(0, other.Levels.Length)
        select (mine, theirs);
}
