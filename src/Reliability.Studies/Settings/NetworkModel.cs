using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>How the network that carries power from units to loads is modelled.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<NetworkModel>))]
public enum NetworkModel
{
    /// <summary>
    /// A lossless DC optimal power flow sheds the least load that keeps every branch within its rating. This is the
    /// default.
    /// </summary>
    [JsonStringEnumMemberName("dc")]
    Dc,

    /// <summary>The network is ignored, so that every unit reaches every load.</summary>
    [JsonStringEnumMemberName("copper-plate")]
    CopperPlate,

    /// <summary>
    /// Ben-Idris's linear program stands for an AC network, with voltage and reactive limits and piecewise linear
    /// losses. It has no local optima, but it is approximate, and slower than <see cref="Ac"/>.
    /// </summary>
    [JsonStringEnumMemberName("linear-ac")]
    LinearAc,

    /// <summary>
    /// An AC optimal power flow, with losses, sheds the least load that keeps the branch ratings and the voltage and
    /// reactive limits. The system must have AC data.
    /// </summary>
    [JsonStringEnumMemberName("ac")]
    Ac,
}
