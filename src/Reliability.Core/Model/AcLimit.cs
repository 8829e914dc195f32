using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>One of the four limits that an AC network model keeps at each bus.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<AcLimit>))]
public enum AcLimit
{
    /// <summary>The lowest voltage that the bus may have, in per unit.</summary>
    [JsonStringEnumMemberName("v-min")]
    MinVoltage,

    /// <summary>The highest voltage that the bus may have, in per unit.</summary>
    [JsonStringEnumMemberName("v-max")]
    MaxVoltage,

    /// <summary>
    /// The least reactive output of all the bus's sources together, in Mvar. Power that is absorbed is negative.
    /// </summary>
    [JsonStringEnumMemberName("q-min")]
    MinReactive,

    /// <summary>The most reactive output of all the bus's sources together, in Mvar.</summary>
    [JsonStringEnumMemberName("q-max")]
    MaxReactive,
}
