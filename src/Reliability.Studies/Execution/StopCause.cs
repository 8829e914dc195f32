using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>What ended a run before it had met its target or run its fixed years.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<StopCause>))]
public enum StopCause
{
    [JsonStringEnumMemberName("user")]
    User,

    [JsonStringEnumMemberName("max-time")]
    MaxTime,

    [JsonStringEnumMemberName("max-years")]
    MaxYears,
}
