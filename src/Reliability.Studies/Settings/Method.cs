using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>How the adequacy indices are estimated.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Method>))]
public enum Method
{
    /// <summary>
    /// Picks or combines the other methods, by which needs the least counted work, and says why in the result. The
    /// choice is the same on every machine. This is the default.
    /// </summary>
    [JsonStringEnumMemberName("auto")]
    Auto,

    /// <summary>
    /// Simulates in time order with outages made more likely, and weights the losses back. This importance sampling is
    /// trained by cross-entropy, and suits systems in which loss of load is rare.
    /// </summary>
    [JsonStringEnumMemberName("cross-entropy")]
    CrossEntropy,

    /// <summary>
    /// Simulates whole years in time order at the true failure rates. It serves as a check on the other methods.
    /// </summary>
    [JsonStringEnumMemberName("plain")]
    Plain,

    /// <summary>
    /// Takes the exact indices of a copper plate, and simulates only what the network adds to them. It suits systems in
    /// which most loss is for lack of generation, and cannot hold stores or time-limited resources.
    /// </summary>
    [JsonStringEnumMemberName("control-variate")]
    ControlVariate,

    /// <summary>
    /// Convolves the units' outages, with no sampling error. It needs a copper plate, and cannot hold stores,
    /// time-limited resources or emission caps, nor give a full diagnosis or sensitivities.
    /// </summary>
    [JsonStringEnumMemberName("exact")]
    Exact,

    /// <summary>
    /// Draws independent states and hours, and finds the frequency from their transition rates. This non-sequential
    /// simulation suits long outages, and cannot hold stores or time-limited resources.
    /// </summary>
    [JsonStringEnumMemberName("state-sampling")]
    StateSampling,
}
