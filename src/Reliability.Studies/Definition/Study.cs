using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Studies.Definition;

namespace Reliability;

/// <summary>
/// A power system that has been checked, and the settings to study it with. Load one from files or build one in memory,
/// and give it to <see cref="StudyRunner"/>. It is immutable, so change its settings on a copy.
/// </summary>
public sealed record Study
{
    internal Study(string name, PowerSystem system)
    {
        Name = name;
        System = system;
    }

    /// <summary>
    /// The title of the study's results. A loaded study has the name that its study file gives, or else that of its
    /// file or folder.
    /// </summary>
    public string Name { get; init; }

    /// <summary>
    /// The question to answer, the method, and any changes to make to the system first. In a sweep, each scenario runs
    /// instead with the settings that the study file gave it.
    /// </summary>
    public StudySettings Settings { get; init; } = new();

    /// <summary>
    /// The limits on the system's indices that an adequacy result is judged against. It is empty if the study sets
    /// none.
    /// </summary>
    public ImmutableArray<Criterion> Criteria { get; internal init; } = [];

    /// <summary>
    /// What had to be assumed or left out when the input was read, in sentences. Every result of the study repeats
    /// them.
    /// </summary>
    public ImmutableArray<string> Warnings { get; internal init; } = [];

    /// <summary>The system as the input gives it, before any setting has changed it.</summary>
    internal PowerSystem System { get; init; }

    /// <summary>
    /// The scenarios of a sweep, whose settings take the place of the study's. It is empty for any other study.
    /// </summary>
    internal ImmutableArray<SweepScenario> Sweep { get; init; } = [];
}
