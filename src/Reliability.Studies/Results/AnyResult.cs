using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>What the result of every kind of study holds: all that is needed to repeat it.</summary>
public abstract record AnyResult
{
    private protected AnyResult() { }

    [JsonPropertyOrder(-1)]
    public int FormatVersion { get; init; } = 1;

    [JsonPropertyOrder(-1)]
    public StudyKind Kind => Settings.Kind;

    /// <summary>The study's name.</summary>
    [JsonPropertyOrder(-1)]
    public required string Name { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    public required StudySettings Settings { get; init; }

    public required string EngineVersion { get; init; }

    /// <summary>SHA-256 of the power system's data, whatever the order of its rows or the format of its files.</summary>
    public required string InputHash { get; init; }
}
