using System.Collections.Immutable;

namespace Reliability.Formats.Problems;

/// <summary>Collects what readers find, so that they can carry on and the user gets every problem at once.</summary>
internal sealed class Findings
{
    /// <summary>
    /// Past this many findings with different causes in one file, the rest are only counted.
    /// </summary>
    public const int ListedPerFile = 50;

    private readonly FindingList problems = new("problems");
    private readonly FindingList warnings = new("warnings");
    private readonly List<InputProblem> guesses = [];
    private readonly List<InputProblem> clues = [];

    /// <summary>Applied to each finding as it is handed out, for input whose places are not files and lines.</summary>
    public Func<InputProblem, InputProblem> Restate { get; init; } = finding => finding;

    public bool HasProblems => ProblemCount > 0;

    /// <summary>
    /// How many problems there are, listed or not. A reader compares it before and after a step to know whether the
    /// step was sound.
    /// </summary>
    public int ProblemCount => problems.Count;

    public ImmutableArray<string> Warnings => [.. warnings.InOrder(Restate).Select(warning => warning.ToString())];

    /// <summary>Reports a problem. Those of one column that have the same cause are told once, with a count.</summary>
    /// <param name="place">Where it is.</param>
    /// <param name="cause">What is wrong.</param>
    /// <param name="root">What the rows with this cause have in common, where their messages differ.</param>
    public void Reject(InputPlace place, string cause, string? root = null) => problems.Add(place, cause, root);

    public void Warn(InputPlace place, string cause) => warnings.Add(place, cause, root: null);

    /// <summary>
    /// Warns that a reader had to guess. If there are problems, the guess may be their cause, so it is then listed
    /// after them.
    /// </summary>
    public void WarnOfGuess(InputPlace place, string cause)
    {
        Warn(place, cause);
        guesses.Add(place.Problem(cause));
    }

    /// <summary>
    /// Warns of something that a reader passed over. If its file has problems, it is listed after them, since it may
    /// be just what they miss.
    /// </summary>
    public void WarnOfUnread(InputPlace place, string cause)
    {
        Warn(place, cause);
        clues.Add(place.Problem(cause));
    }

    public InvalidStudyException ToException()
    {
        List<InputProblem> possibleCauses = [.. clues.Where(clue => problems.HasAnyIn(clue.File))];
        if (HasProblems)
            possibleCauses.AddRange(guesses);
        return new InvalidStudyException([.. problems.InOrder(Restate), .. possibleCauses.Select(Restate)]);
    }
}
