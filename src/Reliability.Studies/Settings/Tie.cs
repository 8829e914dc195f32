using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>
/// What a study of operating risk makes of a loss that takes exactly the whole margin, to within 0.000001 MW.
/// </summary>
[JsonConverter(typeof(JsonStringEnumConverter<Tie>))]
public enum Tie
{
    /// <summary>A loss that takes exactly the whole margin counts as a failure. This is the default.</summary>
    [JsonStringEnumMemberName("failure")]
    Failure,

    /// <summary>A loss that takes exactly the whole margin counts as covered.</summary>
    [JsonStringEnumMemberName("success")]
    Success,
}
