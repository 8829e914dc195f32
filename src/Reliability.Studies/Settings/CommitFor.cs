using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>Which load a study of operating risk commits units for, when there is wind.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<CommitFor>))]
public enum CommitFor
{
    /// <summary>Units are committed for the load less the wind's present output. This is the default.</summary>
    [JsonStringEnumMemberName("net-load")]
    NetLoad,

    /// <summary>Units are committed for the whole load, as if there were no wind.</summary>
    [JsonStringEnumMemberName("gross-load")]
    GrossLoad,
}
