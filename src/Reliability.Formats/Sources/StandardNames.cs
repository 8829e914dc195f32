namespace Reliability.Formats.Sources;

/// <summary>The names by which a study file and a result are found in a folder.</summary>
internal static class StandardNames
{
    public const string Study = "study.json";

    public const string Result = "result.json";

    public const string Report = "report.html";
}
