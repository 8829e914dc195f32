using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>
/// What the result of every kind of study holds: its name, its warnings, and what is needed to repeat it. Its
/// <see cref="Kind"/> says which type of result it is.
/// </summary>
public abstract record AnyResult
{
    private protected AnyResult() { }

    /// <summary>The version of the layout of result.json, which is 1.</summary>
    [JsonPropertyOrder(-1)]
    public int FormatVersion { get; init; } = 1;

    /// <summary>The kind of study that gave this result: adequacy, critical states or operating risk.</summary>
    [JsonPropertyOrder(-1)]
    public StudyKind Kind => Settings.Kind;

    /// <summary>The name of the study that gave this result, which is the title of its report.</summary>
    [JsonPropertyOrder(-1)]
    public required string Name { get; init; }

    /// <summary>
    /// What was assumed or left out, and any reasons to doubt the figures, in sentences. It is empty if there are none.
    /// </summary>
    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>The settings that the study ran with. For a sweep they are those of the first scenario.</summary>
    public required StudySettings Settings { get; init; }

    /// <summary>The version of Reliability that computed this result, such as 0.1.0.</summary>
    public required string EngineVersion { get; init; }

    /// <summary>
    /// The SHA-256 hash, in hexadecimal, of the power system's data before any setting changed them. It does not depend
    /// on the order of the rows or on the format of the files.
    /// </summary>
    public required string InputHash { get; init; }
}
