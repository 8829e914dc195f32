using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>
/// The formula for the outage replacement rate: the chance that something which runs now, and fails at the rate λ, is
/// out after a time T.
/// </summary>
[JsonConverter(typeof(JsonStringEnumConverter<ReplacementRate>))]
public enum ReplacementRate
{
    /// <summary>
    /// The chance of being out after a time T is λT, for the failure rate λ. This is the default, and is what the
    /// published tables use.
    /// </summary>
    [JsonStringEnumMemberName("linear")]
    Linear,

    /// <summary>
    /// The chance of being out after a time T is 1 - exp(-λT), for the failure rate λ. This is exact if nothing is
    /// repaired in that time.
    /// </summary>
    [JsonStringEnumMemberName("exponential")]
    Exponential,

    /// <summary>
    /// The chance of being out after a time T is λ / (λ + μ) × (1 - exp(-(λ + μ)T)), for the failure rate λ and the
    /// repair rate μ. It needs each unit's mean time to repair.
    /// </summary>
    [JsonStringEnumMemberName("with-repair")]
    WithRepair,
}
