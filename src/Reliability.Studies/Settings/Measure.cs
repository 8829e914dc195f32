using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>What a search finds.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Measure>))]
public enum Measure
{
    /// <summary>Effective load carrying capability: the load that some resources add at the same risk as without them.</summary>
    [JsonStringEnumMemberName("elcc")]
    Elcc,

    /// <summary>Equivalent firm capacity: the capacity that never fails and gives the same risk as some resources do.</summary>
    [JsonStringEnumMemberName("efc")]
    Efc,

    /// <summary>The peak load at which the study's criterion is just met.</summary>
    [JsonStringEnumMemberName("peak-load")]
    PeakLoad,

    /// <summary>The firm capacity to add, or if negative to spare, for the study's criterion to be just met.</summary>
    [JsonStringEnumMemberName("firm-capacity")]
    FirmCapacity,
}
