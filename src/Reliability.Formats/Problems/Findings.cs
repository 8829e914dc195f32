using System.Collections.Immutable;

namespace Reliability.Formats.Problems;

/// <summary>Collects what readers find, so that they can carry on and the user gets every problem at once.</summary>
internal sealed class Findings
{
    /// <summary>
    /// One mistake can spoil every row of a file. Past this many findings in it, the rest are only counted.
    /// </summary>
    public const int ListedPerFile = 50;

    private readonly Listing problems = new("problems");
    private readonly Listing warnings = new("warnings");
    private readonly List<InputProblem> guesses = [];

    /// <summary>Applied to each finding as it is handed out, for input whose places are not files and lines.</summary>
    public Func<InputProblem, InputProblem> Restate { get; init; } = finding => finding;

    public bool HasProblems => ProblemCount > 0;

    /// <summary>
    /// How many problems there are, listed or not. A reader compares it before and after a step to know whether the
    /// step was sound.
    /// </summary>
    public int ProblemCount => problems.Count;

    public ImmutableArray<string> Warnings => [.. warnings.InOrder().Select(warning => Restate(warning).ToString())];

    public void Reject(InputPlace place, string cause) => problems.Add(place.Problem(cause));

    public void Warn(InputPlace place, string cause) => warnings.Add(place.Problem(cause));

    /// <summary>
    /// Warns that a reader had to guess. If there are problems, the guess may be their cause, so it is then listed
    /// after them.
    /// </summary>
    public void WarnOfGuess(InputPlace place, string cause)
    {
        Warn(place, cause);
        guesses.Add(place.Problem(cause));
    }

    public InvalidStudyException ToException()
    {
        List<InputProblem> possibleCauses = HasProblems ? guesses : [];
        IEnumerable<InputProblem> listed = problems.InOrder().Concat(possibleCauses);
        return new InvalidStudyException([.. listed.Select(Restate)]);
    }

    /// <summary>The findings of one kind, which <paramref name="pluralNoun"/> names.</summary>
    private sealed class Listing(string pluralNoun)
    {
        private readonly List<InputProblem> listed = [];
        private readonly Dictionary<string, int> countByFile = [];

        public int Count { get; private set; }

        public void Add(InputProblem finding)
        {
            Count++;
            string file = finding.File ?? "";
            countByFile[file] = countByFile.GetValueOrDefault(file) + 1;
            if (countByFile[file] <= ListedPerFile)
                listed.Add(finding);
        }

        /// <summary>File by file, in the order of their first findings, and by line within each file.</summary>
        public IEnumerable<InputProblem> InOrder()
        {
            foreach (IGrouping<string?, InputProblem> findingsOfFile in listed.GroupBy(finding => finding.File))
            {
                foreach (InputProblem finding in findingsOfFile.OrderBy(finding => finding.Line))
                    yield return finding;

                string? file = findingsOfFile.Key;
                int unlisted = countByFile[file ?? ""] - ListedPerFile;
                if (unlisted > 0)
                    yield return new InputPlace(file).Problem($"further {pluralNoun} that are not listed: {unlisted}.");
            }
        }
    }
}
