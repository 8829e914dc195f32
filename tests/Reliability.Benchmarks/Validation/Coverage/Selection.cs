using System.Globalization;
using System.Text.RegularExpressions;
using Reliability.Benchmarks.Support;

namespace Reliability.Benchmarks.Validation.Coverage;

/// <summary>
/// What the command line asks of a suite of coverage. In any order, it may give numbers or ranges of them (37,
/// 1-100), a method (cross-entropy), a time limit for each run (20s), a shift of every seed (+1000), and the names of
/// parts.
/// </summary>
internal sealed partial class Selection
{
    private const double UsualLimitSeconds = 120;

    private readonly string[] parts;
    private readonly List<string> wantedParts = [];
    private readonly int[]? numbers;
    private readonly double limitSeconds = UsualLimitSeconds;
    private readonly int seedShift;

    /// <param name="bench">It has the command line.</param>
    /// <param name="parts">The names that the suite knows.</param>
    public Selection(Bench bench, params string[] parts)
    {
        this.parts = parts;
        Dictionary<string, Method> methods = Enum.GetValues<Method>().ToDictionary(Bench.Name);
        foreach (string word in bench.Words)
        {
            if (parts.Contains(word))
                wantedParts.Add(word);
            else if (methods.TryGetValue(word, out Method method))
                Method = method;
            else if (RangePattern().IsMatch(word))
                numbers = [.. numbers ?? [], .. Range(word)];
            else if (LimitPattern().IsMatch(word))
                limitSeconds = Whole(word[..^1]);
            else if (ShiftPattern().IsMatch(word))
                seedShift = Whole(word);
            else
                throw Unknown(word);
        }
    }

    /// <summary>Null unless one is named.</summary>
    public Method? Method { get; }

    public bool IsSingle => numbers?.Length == 1;

    /// <summary>The numbers that were asked for, or else all from 1 up.</summary>
    public int[] Numbers(int usualCount) => numbers ?? [.. Enumerable.Range(1, usualCount)];

    /// <summary>Those that were named among some parts, or else all of them.</summary>
    public string[] Among(params string[] choices) =>
        choices.Any(wantedParts.Contains) ? [.. choices.Where(wantedParts.Contains)] : choices;

    /// <summary>
    /// The study as it is to be run: on one thread, with the time limit, and by the method if one is named.
    /// </summary>
    public Study Apply(Study study, int seed) =>
        study with
        {
            Settings = study.Settings with
            {
                Method = Method ?? study.Settings.Method,
                Seed = seed + seedShift,
                MaxTime = limitSeconds,
                Threads = 1,
            },
        };

    private static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private int[] Range(string word)
    {
        int[] ends = [.. word.Split('-').Select(Whole)];
        return ends[0] <= ends[^1] ? [.. Enumerable.Range(ends[0], ends[^1] - ends[0] + 1)] : throw Unknown(word);
    }

    private UsageException Unknown(string word)
    {
        string[] examples = ["37", "1-100", "cross-entropy", "20s", "+1000", .. parts];
        return new($"This suite does not know \"{word}\". It takes words such as {string.Join(", ", examples)}.");
    }

    [GeneratedRegex(@"^\d+(-\d+)?$")]
    private static partial Regex RangePattern();

    [GeneratedRegex(@"^\d+s$")]
    private static partial Regex LimitPattern();

    [GeneratedRegex(@"^\+\d+$")]
    private static partial Regex ShiftPattern();
}
