using Reliability.Formats.Json;
using Reliability.Formats.Settings;
using Reliability.Formats.SystemTables.Inventories;

namespace Reliability.Formats.StudyReading;

/// <summary>A study, what its file asks of the command line, and what else it takes to write it out again.</summary>
internal sealed record StudyInput(
    Study Study,
    string? OutputFolder,
    bool PrintJson,
    SystemNotes Notes,
    IReadOnlyList<SettingValue> GivenSettings
)
{
    public JsonItem? GivenSweep { get; init; }
}
