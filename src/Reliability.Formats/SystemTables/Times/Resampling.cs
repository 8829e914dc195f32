using System.Text.Json.Serialization;

namespace Reliability.Formats.SystemTables.Times;

/// <summary>How the steps within an hour become one value.</summary>
internal enum Resampling
{
    [JsonStringEnumMemberName("mean")]
    Mean,

    /// <summary>The worst step: the highest load, and the lowest availability.</summary>
    [JsonStringEnumMemberName("max")]
    Max,
}
