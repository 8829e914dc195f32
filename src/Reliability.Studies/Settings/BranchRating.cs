using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>Which of a branch's ratings limits its flow.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<BranchRating>))]
public enum BranchRating
{
    [JsonStringEnumMemberName("continuous")]
    Continuous,

    /// <summary>The emergency rating for hours, or the continuous one where there is none.</summary>
    [JsonStringEnumMemberName("long-term")]
    LongTerm,

    /// <summary>The emergency rating for minutes, or the next longer one where there is none.</summary>
    [JsonStringEnumMemberName("short-term")]
    ShortTerm,
}
