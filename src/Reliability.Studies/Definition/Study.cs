using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Studies.Definition;

namespace Reliability;

/// <summary>A checked power system and the settings to study it with.</summary>
public sealed record Study
{
    internal Study(string name, PowerSystem system)
    {
        Name = name;
        System = system;
    }

    public string Name { get; init; }

    public StudySettings Settings { get; init; } = new();

    /// <summary>The limits that the result is judged against.</summary>
    public ImmutableArray<Criterion> Criteria { get; internal init; } = [];

    /// <summary>What reading the input had to assume or leave out. A result repeats these.</summary>
    public ImmutableArray<string> Warnings { get; internal init; } = [];

    /// <summary>The system as the input gives it, before any setting has changed it.</summary>
    internal PowerSystem System { get; init; }

    /// <summary>
    /// The scenarios of a sweep, whose settings take the place of the study's. It is empty for any other study.
    /// </summary>
    internal ImmutableArray<SweepScenario> Sweep { get; init; } = [];
}
