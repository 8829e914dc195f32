using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>The load that units are committed for, when there is wind.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<CommitFor>))]
public enum CommitFor
{
    [JsonStringEnumMemberName("net-load")]
    NetLoad,

    /// <summary>The whole load, as if there were no wind.</summary>
    [JsonStringEnumMemberName("gross-load")]
    GrossLoad,
}
