using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>Which of a branch's ratings limits its flow.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<BranchRating>))]
public enum BranchRating
{
    /// <summary>
    /// Flows are limited by the rating that a branch can carry for any length of time. This is the default.
    /// </summary>
    [JsonStringEnumMemberName("continuous")]
    Continuous,

    /// <summary>
    /// Flows are limited by the emergency rating for hours. A branch that has none keeps its continuous rating.
    /// </summary>
    [JsonStringEnumMemberName("long-term")]
    LongTerm,

    /// <summary>
    /// Flows are limited by the emergency rating for minutes. A branch that has none keeps its long-term rating, or
    /// else its continuous one.
    /// </summary>
    [JsonStringEnumMemberName("short-term")]
    ShortTerm,
}
