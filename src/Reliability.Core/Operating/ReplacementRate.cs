using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>The outage replacement rate: the chance that something which runs now, and fails at the rate λ, is out after a time T.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<ReplacementRate>))]
public enum ReplacementRate
{
    /// <summary>λT, as in the published tables.</summary>
    [JsonStringEnumMemberName("linear")]
    Linear,

    /// <summary>1 - exp(-λT), which is exact if nothing is repaired.</summary>
    [JsonStringEnumMemberName("exponential")]
    Exponential,

    /// <summary>λ / (λ + μ) × (1 - exp(-(λ + μ)T)), with the repair rate μ.</summary>
    [JsonStringEnumMemberName("with-repair")]
    WithRepair,
}
