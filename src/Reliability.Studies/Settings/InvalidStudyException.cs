namespace Reliability;

/// <summary>
/// The exception for input or settings that cannot be studied. Its message lists the problems, one on each line.
/// </summary>
/// <param name="problems">The things that are wrong, in the order in which the message should list them.</param>
public sealed class InvalidStudyException(IReadOnlyList<InputProblem> problems) : Exception(string.Join('\n', problems))
{
    /// <summary>
    /// Each problem that was found, with its cause and as much of its place as is known. At most 50 are listed for each
    /// file or table.
    /// </summary>
    public IReadOnlyList<InputProblem> Problems { get; } = problems;
}
