using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>How many units of the priority order are committed.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Commitment>))]
public enum Commitment
{
    /// <summary>The fewest with a unit commitment risk under a limit.</summary>
    [JsonStringEnumMemberName("risk")]
    Risk,

    /// <summary>The fewest that can carry the load without their largest.</summary>
    [JsonStringEnumMemberName("n-1")]
    LargestUnit,
}
