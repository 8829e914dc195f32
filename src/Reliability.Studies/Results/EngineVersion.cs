namespace Reliability.Studies.Results;

/// <summary>The version that a result records.</summary>
internal static class EngineVersion
{
    public static string Current { get; } = typeof(EngineVersion).Assembly.GetName().Version!.ToString(fieldCount: 3);
}
