using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>One of the limits that an AC network model keeps at a bus.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<AcLimit>))]
public enum AcLimit
{
    [JsonStringEnumMemberName("v-min")]
    MinVoltage,

    [JsonStringEnumMemberName("v-max")]
    MaxVoltage,

    /// <summary>On the reactive output of all the bus's sources together, as is the next.</summary>
    [JsonStringEnumMemberName("q-min")]
    MinReactive,

    [JsonStringEnumMemberName("q-max")]
    MaxReactive,
}
