using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>What ended a run before it had met its target precision or simulated its fixed number of years.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<StopCause>))]
public enum StopCause
{
    /// <summary>
    /// The user stopped the run: by a cancellation token, by Ctrl-C, or by cancelling a submitted study.
    /// </summary>
    [JsonStringEnumMemberName("user")]
    User,

    /// <summary>The run used up the seconds that <see cref="StudySettings.MaxTime"/> allows.</summary>
    [JsonStringEnumMemberName("max-time")]
    MaxTime,

    /// <summary>
    /// The run reached the cap of <see cref="StudySettings.MaxYears"/> simulated years before it had converged.
    /// </summary>
    [JsonStringEnumMemberName("max-years")]
    MaxYears,
}
