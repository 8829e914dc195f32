using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>The index that a search holds.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Metric>))]
public enum Metric
{
    [JsonStringEnumMemberName("lole")]
    Lole,

    [JsonStringEnumMemberName("eens")]
    Eens,
}
