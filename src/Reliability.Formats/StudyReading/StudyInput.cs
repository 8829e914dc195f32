using Reliability.Formats.Json;
using Reliability.Formats.Settings;
using Reliability.Formats.SystemTables.Inventories;

namespace Reliability.Formats.StudyReading;

/// <summary>A study, what its file asks of the command line, and what else it takes to write it out again.</summary>
internal sealed record StudyInput(Study Study)
{
    /// <summary>Where the study file asks for the results to be written.</summary>
    public string? OutputFolder { get; init; }

    /// <summary>Whether the study file asks for the result to be printed as JSON.</summary>
    public bool PrintJson { get; init; }

    /// <summary>For a study on disk, the full paths of the files that were read.</summary>
    public IReadOnlyCollection<string> PathsRead { get; init; } = [];

    public SystemNotes Notes { get; init; } = new();

    /// <summary>The settings that were given outside the sweep, each with the value that won.</summary>
    public IReadOnlyList<SettingValue> GivenSettings { get; init; } = [];

    /// <summary>The study file's "sweep", as it was written.</summary>
    public JsonItem? GivenSweep { get; init; }
}
