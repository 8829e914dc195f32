using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>What a running study is doing at the moment.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<StudyStage>))]
public enum StudyStage
{
    /// <summary>
    /// The study is finding which outages importance sampling should draw more often than they truly occur.
    /// </summary>
    [JsonStringEnumMemberName("training")]
    Training,

    /// <summary>The study is simulating the years from which its indices are estimated.</summary>
    [JsonStringEnumMemberName("simulating")]
    Simulating,

    /// <summary>
    /// The study is evaluating outage states, to list the critical ones or to prepare the state filter.
    /// </summary>
    [JsonStringEnumMemberName("searching")]
    Searching,

    /// <summary>
    /// A study of operating risk is committing and dispatching units, and finding the risks of doing so.
    /// </summary>
    [JsonStringEnumMemberName("scheduling")]
    Scheduling,
}
