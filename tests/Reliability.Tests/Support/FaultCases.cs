namespace Reliability.Tests.Support;

/// <summary>
/// Small star networks whose largest way to fail is easily missed. Their files are in the folder Faults.
/// </summary>
internal static class FaultCases
{
    /// <summary>It asks for the ELCC of a line, by EENS.</summary>
    public const string ThirdLine = "third-line";

    /// <summary>The cases that ask for the indices.</summary>
    public static IReadOnlyList<string> OfIndices { get; } =
    ["one-transformer", "two-transformers", "rare-weather-year", "cut-during-maintenance"];

    public static Study Load(string name) =>
        StudyFile.Load(Path.Combine(Repository.Root, "tests", "Reliability.Tests", "Support", "Faults", name));
}
