using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>How outage states are chosen for evaluation.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<StateSearch>))]
public enum StateSearch
{
    /// <summary>Every state, from the most probable down.</summary>
    [JsonStringEnumMemberName("ordered")]
    Ordered,

    /// <summary>Ben-Idris's dynamically directed binary particle swarm.</summary>
    [JsonStringEnumMemberName("binary-swarm")]
    BinarySwarm,

    /// <summary>Carvalho's evolutionary particle swarm.</summary>
    [JsonStringEnumMemberName("epso")]
    Epso,
}
