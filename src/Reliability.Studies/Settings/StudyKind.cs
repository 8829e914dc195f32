using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>The question that a study asks. Each kind has a result of its own type.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<StudyKind>))]
public enum StudyKind
{
    /// <summary>The indices, a capacity value or a sweep of them, in a <see cref="StudyResult"/>.</summary>
    [JsonStringEnumMemberName("adequacy")]
    Adequacy,

    /// <summary>The most probable and most damaging outage states, in a <see cref="CriticalStatesResult"/>.</summary>
    [JsonStringEnumMemberName("critical-states")]
    CriticalStates,

    /// <summary>The risk of running at a load for the next hour or so, in an <see cref="OperatingRiskResult"/>.</summary>
    [JsonStringEnumMemberName("operating-risk")]
    OperatingRisk,
}
