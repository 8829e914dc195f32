using System.Text.Json.Serialization;

namespace Reliability.Storage;

[JsonConverter(typeof(JsonStringEnumConverter<StudyState>))]
internal enum StudyState
{
    [JsonStringEnumMemberName("queued")]
    Queued,

    [JsonStringEnumMemberName("running")]
    Running,

    [JsonStringEnumMemberName("completed")]
    Completed,

    [JsonStringEnumMemberName("failed")]
    Failed,

    [JsonStringEnumMemberName("cancelled")]
    Cancelled,
}
