namespace Reliability;

/// <summary>The input cannot be studied. The message lists every problem, one a line.</summary>
public sealed class InvalidStudyException(IReadOnlyList<InputProblem> problems) : Exception(string.Join('\n', problems))
{
    public IReadOnlyList<InputProblem> Problems { get; } = problems;
}
