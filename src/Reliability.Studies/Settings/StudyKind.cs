using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>The question that a study asks. Each kind has a result of its own type.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<StudyKind>))]
public enum StudyKind
{
    /// <summary>
    /// Finds the adequacy indices, a capacity value, or a sweep of either, and gives a <see cref="StudyResult"/>. This
    /// is the default.
    /// </summary>
    [JsonStringEnumMemberName("adequacy")]
    Adequacy,

    /// <summary>
    /// Finds the most probable and the most damaging outage states, and gives a <see cref="CriticalStatesResult"/>.
    /// </summary>
    [JsonStringEnumMemberName("critical-states")]
    CriticalStates,

    /// <summary>
    /// Finds the risk that the units which run now cannot cover a trip before another can start, and gives an
    /// <see cref="OperatingRiskResult"/>.
    /// </summary>
    [JsonStringEnumMemberName("operating-risk")]
    OperatingRisk,
}
