using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>How a search for critical states chooses the outage states to evaluate.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<StateSearch>))]
public enum StateSearch
{
    /// <summary>
    /// States are visited in order, from the most probable down, with none skipped. This is the default.
    /// </summary>
    [JsonStringEnumMemberName("ordered")]
    Ordered,

    /// <summary>
    /// Ben-Idris's dynamically directed binary particle swarm chooses the states. It is drawn both to probable states
    /// and to those that shed much.
    /// </summary>
    [JsonStringEnumMemberName("binary-swarm")]
    BinarySwarm,

    /// <summary>
    /// Carvalho's evolutionary particle swarm (EPSO) chooses the states. It is drawn to new states whose probability
    /// times shed is high.
    /// </summary>
    [JsonStringEnumMemberName("epso")]
    Epso,
}
