using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>How the indices are estimated.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Method>))]
public enum Method
{
    /// <summary>Picks or combines the other methods by counted work.</summary>
    [JsonStringEnumMemberName("auto")]
    Auto,

    /// <summary>Sequential simulation with importance sampling, trained by cross-entropy.</summary>
    [JsonStringEnumMemberName("cross-entropy")]
    CrossEntropy,

    /// <summary>Sequential simulation at the true failure rates.</summary>
    [JsonStringEnumMemberName("plain")]
    Plain,

    /// <summary>The exact copper-plate indices, plus the simulated increment that the network adds.</summary>
    [JsonStringEnumMemberName("control-variate")]
    ControlVariate,

    /// <summary>Convolution, for a copper plate.</summary>
    [JsonStringEnumMemberName("exact")]
    Exact,

    /// <summary>Non-sequential simulation: independent states, with the frequency from their transition rates.</summary>
    [JsonStringEnumMemberName("state-sampling")]
    StateSampling,
}
