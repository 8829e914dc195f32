using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>What a loss counts as that takes exactly the whole margin.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Tie>))]
public enum Tie
{
    [JsonStringEnumMemberName("failure")]
    Failure,

    [JsonStringEnumMemberName("success")]
    Success,
}
