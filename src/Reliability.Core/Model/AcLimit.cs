using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>One of the limits that an AC network model keeps at a bus.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<AcLimit>))]
public enum AcLimit
{
    /// <summary>The lower limit of the bus's voltage.</summary>
    [JsonStringEnumMemberName("v-min")]
    MinVoltage,

    /// <summary>The upper limit of the bus's voltage.</summary>
    [JsonStringEnumMemberName("v-max")]
    MaxVoltage,

    /// <summary>The least reactive output of all the bus's sources together.</summary>
    [JsonStringEnumMemberName("q-min")]
    MinReactive,

    /// <summary>The most reactive output of all the bus's sources together.</summary>
    [JsonStringEnumMemberName("q-max")]
    MaxReactive,
}
