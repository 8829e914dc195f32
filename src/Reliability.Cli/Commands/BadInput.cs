namespace Reliability.Cli.Commands;

/// <summary>Refuses an argument of a command in the same way as a mistake in a study.</summary>
internal static class BadInput
{
    public static InvalidStudyException Because(string cause) => new([new InputProblem(cause)]);

    public static InvalidStudyException InFile(string file, string cause, int? line = null) =>
        new([new InputProblem(cause) { File = file, Line = line }]);
}
