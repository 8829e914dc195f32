namespace Reliability.Studies.Definition;

/// <summary>One combination of the values that a sweep varies.</summary>
/// <param name="Values">The value on each axis of the sweep, by the axis's key.</param>
/// <param name="Settings">The study's settings with those values laid over them.</param>
internal sealed record SweepScenario(IReadOnlyDictionary<string, string> Values, StudySettings Settings)
{
    /// <summary>What messages call the scenario, such as "loadScale 1.02, rating long-term".</summary>
    public string Label => string.Join(", ", Values.Select(axis => $"{axis.Key} {axis.Value}"));
}
