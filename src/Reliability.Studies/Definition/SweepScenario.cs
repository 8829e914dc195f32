namespace Reliability.Studies.Definition;

/// <summary>One point of a sweep's grid: the value of each thing varied, and the whole settings that result.</summary>
internal sealed record SweepScenario(IReadOnlyDictionary<string, string> Values, StudySettings Settings)
{
    public string Label => string.Join(", ", Values.Select(value => $"{value.Key} {value.Value}"));
}
