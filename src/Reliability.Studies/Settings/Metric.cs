using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>The index that a search for MW holds at its target.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Metric>))]
public enum Metric
{
    /// <summary>The search holds the loss-of-load expectation (LOLE), in hours a year.</summary>
    [JsonStringEnumMemberName("lole")]
    Lole,

    /// <summary>The search holds the expected energy not supplied (EENS), in MWh a year.</summary>
    [JsonStringEnumMemberName("eens")]
    Eens,
}
