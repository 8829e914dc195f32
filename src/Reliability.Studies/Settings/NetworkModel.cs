using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>How power gets from units to loads.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<NetworkModel>))]
public enum NetworkModel
{
    /// <summary>A DC optimal power flow within the branch ratings.</summary>
    [JsonStringEnumMemberName("dc")]
    Dc,

    /// <summary>Every unit reaches every load.</summary>
    [JsonStringEnumMemberName("copper-plate")]
    CopperPlate,

    /// <summary>Ben-Idris's linear program, with voltage and reactive limits and piecewise linear losses.</summary>
    [JsonStringEnumMemberName("linear-ac")]
    LinearAc,

    /// <summary>An AC optimal power flow within the branch ratings and the voltage and reactive limits.</summary>
    [JsonStringEnumMemberName("ac")]
    Ac,
}
