using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>What a running study is doing.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<StudyStage>))]
public enum StudyStage
{
    [JsonStringEnumMemberName("training")]
    Training,

    [JsonStringEnumMemberName("simulating")]
    Simulating,

    [JsonStringEnumMemberName("searching")]
    Searching,

    [JsonStringEnumMemberName("scheduling")]
    Scheduling,
}
