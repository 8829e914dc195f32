namespace Reliability.Benchmarks.Validation.Coverage;

/// <summary>
/// What a suite demands of some runs. Each cell that breaks a limit is in bold, and sets the exit code.
/// </summary>
/// <param name="LeastConverged">The share of the runs that must converge.</param>
/// <param name="LeastCovered">The share of the converged runs' 95 % intervals that must cover the truth.</param>
/// <param name="MostCovered">The share beyond which the errors are overstated.</param>
internal sealed record Limits(double LeastConverged, double LeastCovered, double MostCovered = 1)
{
    public const double MeanSeconds = 10;
    private const double MostMiss = 5;

    // Fewer true 95 % intervals than this often cover over 98 % by chance.
    private const int FewestForUpperLimit = 300;

    public static string Cell(string text, bool passes)
    {
        if (passes)
            return text;
        Environment.ExitCode = 1;
        return $"**{text}**";
    }

    /// <summary>Only a run that says it has converged is held to its errors.</summary>
    public static Figure[] FiguresOf(IEnumerable<JudgedRun> runs) =>
        [.. runs.Where(run => run.Trial.Converged).SelectMany(run => run.Figures)];

    public static string WorstMiss(IEnumerable<Figure> figures)
    {
        double miss = figures.Select(figure => figure.Miss).DefaultIfEmpty().MaxBy(Math.Abs);
        return Cell($"{miss:F1}", Math.Abs(miss) <= MostMiss);
    }

    public static string Seconds(IReadOnlyList<JudgedRun> runs)
    {
        double mean = runs.Average(run => run.Trial.Seconds);
        return $"{Cell($"{mean:F2}", mean < MeanSeconds)}, {runs.Max(run => run.Trial.Seconds):F1}";
    }

    public string Converged(IReadOnlyList<JudgedRun> runs)
    {
        int converged = runs.Count(run => run.Trial.Converged);
        return Cell($"{converged} of {runs.Count}", converged >= LeastConverged * runs.Count);
    }

    public string Covered(IEnumerable<Figure> figures)
    {
        bool[] covers = [.. figures.Select(figure => figure.IsCovered)];
        if (covers.Length == 0)
            return "";
        double share = (double)covers.Count(isCovered => isCovered) / covers.Length;
        bool isTooHigh = share > MostCovered && covers.Length >= FewestForUpperLimit;
        return Cell($"{100 * share:F1} %", share >= LeastCovered && !isTooHigh);
    }

    /// <summary>A cell each for LOLE, EENS and LOLF.</summary>
    public IEnumerable<string> CoveredByIndex(IEnumerable<Figure> figures) =>
        Figure.Indices.Select(index => Covered(figures.Where(figure => figure.Index == index)));
}
